#include "widgets/ctc/lever_page.h"

#include "protocols/eis/checklist.h"
#include "widgets/common/card.h"
#include "widgets/common/lamp.h"
#include "widgets/common/stale_overlay.h"
#include "widgets/ctc/control_log.h"
#include "widgets/ctc/lever.h"

#include <QEvent>
#include <QScrollArea>

namespace fieldwatch::ctc {

LeverPage::LeverPage(QWidget* parent)
    : StationPage(parent), m_scroll(new QScrollArea), m_board(new QWidget),
      m_empty(makeLabel({}, TextStyle::Muted)), m_log(new ControlLog)
{
    setObjectName("levers");
    const std::array captions{tr("Track circuits"),
                              tr("Switches and signals: throw a lever, then press its code button"),
                              tr("Routes")};
    for (std::size_t index = 0; index < m_banks.size(); ++index)
        m_banks[index].caption = makeLabel(captions[index], TextStyle::Caption, m_board);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroll->setWidget(m_board);
    m_scroll->viewport()->installEventFilter(this);
    m_scroll->viewport()->setAutoFillBackground(false);
    m_board->setAutoFillBackground(false);
    m_empty->setObjectName("no-levers");
    m_empty->setWordWrap(true);
    m_empty->setAlignment(Qt::AlignCenter);
    auto* card = new Card;
    card->body()->addWidget(m_empty, 1);
    card->body()->addWidget(m_scroll, 1);
    m_hatching = new StaleOverlay(card);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card, 1);
    layout->addWidget(m_log);
}

bool LeverPage::addUnit(eis::ElementId id)
{
    const bool isTrack = id.kind == eis::Kind::Track;
    Bank& bank = m_banks[isTrack ? 0 : id.kind == eis::Kind::Route ? 2 : 1];
    if ((!isTrack && !Lever::suits(id.kind)) || bank.units.contains(id))
        return false;
    QWidget* unit = nullptr;
    if (isTrack) {
        unit = new Lamp(m_view.station().nameOf(id), m_board);
        unit->setObjectName(keyOf(id));
        unit->resize(unit->sizeHint().expandedTo({em(this) * 9 / 2, 0}));
    } else {
        auto* lever = new Lever(id, m_view.station().nameOf(id), m_board);
        connect(lever, &Lever::controlRequested, this, &StationPage::controlRequested);
        connect(lever, &Lever::frameRequested, this, &StationPage::frameRequested);
        unit = lever;
    }
    unit->show();
    bank.units[id] = unit;
    return true;
}

void LeverPage::present(const StationView& view)
{
    m_log->present(view);
    if (view.looksLike(m_view))
        return;
    m_view = view;
    bool grown = false;
    for (const eis::ElementId id : eis::knownElements(*view.monitor))
        grown = addUnit(id) || grown;
    if (grown)
        arrange();
    const bool empty = std::ranges::all_of(m_banks, [](const Bank& bank) { return bank.units.empty(); });
    m_empty->setText(
        view.monitor->image().all().empty()
            ? tr("Levers appear as the interlocking reports its switches and signals.")
            : tr("The interlocking reports bytes, but nothing says which are switches and signals. The Bits tab shows them, and takes an element list."));
    m_empty->setVisible(empty);
    m_scroll->setVisible(!empty);
    m_hatching->setVisible(view.stale && !empty);
    for (const Bank& bank : m_banks) {
        for (const auto& [id, unit] : bank.units) {
            if (auto* lever = qobject_cast<Lever*>(unit))
                lever->present(view);
            else if (auto* lamp = qobject_cast<Lamp*>(unit))
                presentTrack(id, *lamp);
        }
    }
}

void LeverPage::presentTrack(eis::ElementId id, Lamp& lamp) const
{
    constexpr std::array tones{Tone::Neutral, Tone::Good, Tone::Alarm, Tone::Warning};
    const auto bits = m_view.shown(id);
    lamp.setTone(bits ? tones.at(std::size_t(eis::trackState(*bits))) : Tone::Unknown);
    lamp.setToolTip(plainToolTip(m_view.details(id)));
}

void LeverPage::arrange()
{
    const int gap = em(this) / 5;
    const int width = m_scroll->viewport()->width();
    int top = 0;
    for (const Bank& bank : m_banks) {
        bank.caption->setVisible(!bank.units.empty());
        if (bank.units.empty())
            continue;
        bank.caption->setGeometry(0, top, width, bank.caption->sizeHint().height());
        QPoint place(0, bank.caption->geometry().bottom() + gap);
        for (const auto& [id, unit] : bank.units) {
            if (place.x() > 0 && place.x() + unit->width() > width)
                place = {0, place.y() + unit->height() + gap};
            unit->move(place);
            place.rx() += unit->width() + gap;
            top = unit->geometry().bottom() + 3 * gap;
        }
    }
    m_board->resize(width, top);
}

bool LeverPage::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        arrange();
    return false;
}

} // namespace fieldwatch::ctc
