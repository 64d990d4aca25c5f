#include "widgets/ctc/diagram/selection_card.h"

#include "protocols/eis/control_desk.h"
#include "widgets/common/icons.h"

#include <QPushButton>
#include <QToolButton>

namespace fieldwatch::ctc {

SelectionCard::SelectionCard(QWidget* parent)
    : Card(tr("Nothing is selected"), parent), m_advice(new ElidedLabel({}, TextStyle::Muted)),
      m_frame(new QToolButton), m_trend(new QToolButton)
{
    m_advice->setObjectName("advice");
    for (const auto& [button, name, text] :
         {std::tuple{m_frame, "traffic", tr("Show the frame that last changed it (F)")},
          {m_trend, "trend", tr("Show its trend")}}) {
        button->setObjectName(name);
        button->setIcon(themedIcon(name));
        button->setToolTip(text);
        button->setAccessibleName(text);
        header()->addWidget(button);
    }
    connect(m_frame, &QToolButton::clicked, this, [this] { emit frameRequested(m_frameNumber); });
    connect(m_trend, &QToolButton::clicked, this,
            [this] { emit trendRequested(keyOf(m_selection.value_or(eis::ElementId())) + "/byte"); });

    auto* row = new QHBoxLayout;
    for (std::size_t index = 0; index < m_buttons.size(); ++index) {
        QPushButton* button = m_buttons[index] = new QPushButton;
        connect(button, &QPushButton::clicked, this, [this, index] { take(index); });
        row->addWidget(button);
        button->hide();
    }
    row->addStretch();
    body()->addWidget(m_advice);
    body()->addStretch();
    body()->addLayout(row);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

// Each control keeps its place whatever the field does, so that no button changes under the pointer.
std::vector<SelectionCard::Offer> SelectionCard::offersFor(eis::ElementId id, const StationView& view)
{
    using eis::Meaning, eis::Operation;
    if (id.kind == eis::Kind::Switch)
        return {{tr("To normal"), Operation{id, Meaning::ToNormal}},
                {tr("To reverse"), Operation{id, Meaning::ToReverse}}};
    if (id.kind == eis::Kind::Track)
        return {{tr("Train number…")}, {tr("Delete the number"), eis::TrainNumber{id.number}}};
    std::vector<Offer> offers{{tr("Hold at stop"), Operation{id, Meaning::Hold}},
                              {tr("Release"), Operation{id, Meaning::Release}}};
    for (const eis::Element* route : view.station().routesFrom(id)) {
        const eis::RouteState state = eis::routeState(view.shown(route->id).value_or(eis::Meanings()));
        const Offer cancel{tr("Cancel %1").arg(view.station().nameOf(route->id)),
                           Operation{route->id, Meaning::CancelRoute}};
        // A signal's newer route comes before one that is still releasing behind a train.
        if (state != eis::RouteState::Idle)
            offers.insert(state == eis::RouteState::Releasing ? offers.end() : offers.begin() + 2, cancel);
    }
    return offers;
}

QString SelectionCard::adviceFor(const StationView& view) const
{
    if (!view.canControl())
        return view.refusal;
    if (view.monitor->image().mode() == eis::Mode::Local)
        return tr("The station is in local mode and ignores controls.");
    if (!m_selection)
        return tr("Click a signal and then an exit to set a route, or click a switch or track.");
    if (!view.station().routesFrom(*m_selection).empty())
        return tr("Click a marked exit to set its route. Esc gives up.");
    const eis::Indication* indication = view.monitor->image().find(*m_selection);
    return indication && indication->changedAt ? tr("Since %1").arg(toClockText(*indication->changedAt))
                                               : QString();
}

void SelectionCard::present(const StationView& view, std::optional<eis::ElementId> selection)
{
    m_selection = selection;
    m_frameNumber = selection ? view.frameOf(*selection) : 0;
    m_offers = selection ? offersFor(*selection, view) : std::vector<Offer>();
    setTitle(selection ? view.station().titleOf(*selection) + ": " + view.stateText(*selection)
                       : tr("Nothing is selected"));
    m_advice->setText(adviceFor(view));
    m_frame->setEnabled(m_frameNumber != 0);
    m_trend->setEnabled(m_frameNumber != 0);
    for (std::size_t index = 0; index < m_buttons.size(); ++index) {
        QPushButton* button = m_buttons[index];
        button->setVisible(index < m_offers.size());
        if (index >= m_offers.size())
            continue;
        const auto& control = m_offers[index].control;
        const auto* operation = control ? std::get_if<eis::Operation>(&*control) : nullptr;
        const bool needless = operation && operation->action != eis::Meaning::CancelRoute &&
                              eis::isIndicated(*operation, view.monitor->image());
        button->setObjectName(operation ? keyOf(operation->action)
                              : control ? "delete-number"
                                        : "train-number");
        button->setText(plainCaption(m_offers[index].text));
        button->setEnabled(view.canControl() && !needless);
        button->setToolTip(operation ? plainToolTip(eis::obstacleTo(*operation, *view.monitor)) : QString());
    }
}

void SelectionCard::take(std::size_t index)
{
    if (const auto control = m_offers.at(index).control)
        emit controlRequested(*control);
    else if (m_selection)
        emit trainNumberRequested(m_selection->number);
}

} // namespace fieldwatch::ctc
