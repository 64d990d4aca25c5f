#include "widgets/ctc/status_strip.h"

#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>

namespace fieldwatch::ctc {

StatusStrip::StatusStrip(QWidget* parent)
    : QWidget(parent), m_mode(new Lamp(tr("Mode unknown"))), m_modeMenu(new QPushButton(tr("Change mode"))),
      m_stationMenu(new QPushButton(tr("Send")))
{
    using eis::Meaning;
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    setStyleSheet("QPushButton { padding-top: 0.1em; padding-bottom: 0.1em; }");
    layout->setSpacing(em(this) / 2);
    for (const auto& [meaning, text] : {std::pair{Meaning::Channel1Good, tr("EIS 1")},
                                        {Meaning::Channel2Good, tr("EIS 2")},
                                        {Meaning::PowerGood, tr("Power")},
                                        {Meaning::CrossingFault, tr("Crossing")}}) {
        Lamp* lamp = m_lamps[meaning] = new Lamp(text);
        lamp->setObjectName(keyOf(meaning));
        layout->addWidget(lamp);
    }
    m_mode->setObjectName("mode");
    m_mode->setFont(scaledFont(font(), 1, QFont::Bold));
    m_mode->setMinimumWidth(m_mode->sizeHint().width());
    layout->addSpacing(em(this) / 2);
    layout->addWidget(m_mode);

    const auto addMenu = [this, layout](QPushButton* button, const QString& name,
                                        const std::vector<eis::Control>& controls) {
        button->setObjectName(name);
        button->setMenu(new QMenu(button));
        for (const eis::Control& control : controls)
            button->menu()->addAction(describe(control, {}).text, this,
                                      [this, control] { emit controlRequested(control); });
        layout->addWidget(button);
    };
    const auto mode = [](Meaning action) { return eis::Operation{{eis::Kind::Station, 0}, action}; };
    addMenu(m_modeMenu, "change-mode",
            {mode(Meaning::AskCtc), mode(Meaning::AskAutomatic), mode(Meaning::AskLocal),
             mode(Meaning::Emergency)});
    addMenu(m_stationMenu, "send", {eis::AskFullImage{}, eis::SendClock{}});
    m_stationMenu->menu()->addAction(tr("Train number…"), this, &StatusStrip::trainNumberRequested);
}

void StatusStrip::present(const StationView& view)
{
    const auto& all = view.monitor->image().all();
    const auto station =
        std::ranges::find(all, eis::Kind::Station, [](const eis::Indication& each) { return each.id.kind; });
    const bool known = station != all.end() && station->fresh && !view.stale;
    const eis::BitRow& row = view.monitor->profile()->bits.row(eis::Kind::Station);
    for (const auto& [meaning, lamp] : m_lamps) {
        const bool good = known && station->bits.has(meaning) != (meaning == eis::Meaning::CrossingFault);
        lamp->setVisible(row.carries(meaning));
        lamp->setTone(!known ? Tone::Unknown : good ? Tone::Good : Tone::Alarm);
        lamp->setToolTip(plainToolTip(station == all.end()
                                          ? tr("The station's equipment has not been reported.")
                                          : view.details(station->id)));
    }
    presentMode(view);
    for (QPushButton* button : {m_modeMenu, m_stationMenu}) {
        button->setEnabled(view.canControl());
        button->setToolTip(view.refusal);
    }
}

void StatusStrip::presentMode(const StationView& view)
{
    const auto mode = view.stale ? std::nullopt : view.monitor->image().mode();
    const bool changing = view.isAwaited({eis::Kind::Station, 0});
    m_mode->setText(mode ? tr("%1 mode").arg(describe(*mode)) : tr("Mode unknown"));
    m_mode->setTone(!mode ? Tone::Unknown : mode == eis::Mode::Local ? Tone::Warning : Tone::Info, changing);
    m_mode->setToolTip(plainToolTip(view.details(eis::modeElement)));
}

} // namespace fieldwatch::ctc
