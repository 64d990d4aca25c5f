#include "widgets/ctc/diagram/diagram_page.h"

#include "widgets/common/style.h"
#include "widgets/ctc/control_log.h"
#include "widgets/ctc/diagram/selection_card.h"
#include "widgets/ctc/diagram/track_diagram.h"

#include <QPushButton>

namespace fieldwatch::ctc {

DiagramPage::DiagramPage(const eis::Station& station, bool editable, QWidget* parent) : StationPage(parent)
{
    setObjectName("diagram");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    if (station.pieces.empty()) {
        layout->addWidget(makeAdvice(editable));
        return;
    }
    m_diagram = new TrackDiagram(station);
    m_selection = new SelectionCard;
    m_selection->header()->addWidget(m_diagram->makeButtons());
    m_log = new ControlLog;
    auto* desk = new QHBoxLayout;
    desk->addWidget(m_selection, 4);
    desk->addWidget(m_log, 5);
    layout->addWidget(m_diagram, 1);
    layout->addLayout(desk);

    connect(m_diagram, &TrackDiagram::selectionChanged, this, [this] {
        if (m_view.monitor)
            m_selection->present(m_view, m_diagram->selection());
    });
    connect(m_diagram, &TrackDiagram::routeRequested, this, [this](eis::ElementId route) {
        emit controlRequested(eis::Operation{route, eis::Meaning::SetRoute});
    });
    connect(m_diagram, &TrackDiagram::frameRequested, this, &StationPage::frameRequested);
    connect(m_selection, &SelectionCard::controlRequested, this, &StationPage::controlRequested);
    connect(m_selection, &SelectionCard::frameRequested, this, &StationPage::frameRequested);
    connect(m_selection, &SelectionCard::trendRequested, this, &StationPage::trendRequested);
    connect(m_selection, &SelectionCard::trainNumberRequested, this, &DiagramPage::trainNumberRequested);
}

QWidget* DiagramPage::makeAdvice(bool editable)
{
    auto* card = new Card;
    card->body()->addStretch();
    card->body()->addWidget(makeLabel(tr("This link has no track diagram"), TextStyle::Heading), 0,
                            Qt::AlignHCenter);
    card->body()->addWidget(makeLabel(tr("The levers and the bit view work without one."), TextStyle::Muted),
                            0, Qt::AlignHCenter);
    if (editable) {
        auto* open = new QPushButton(tr("Open a station file…"));
        auto* draw = new QPushButton(tr("Draw a diagram"));
        open->setObjectName("open-station");
        draw->setObjectName("draw");
        setButtonLook(draw, ButtonLook::Primary);
        connect(open, &QPushButton::clicked, this, [this] {
            chooseStationFile("station", tr("Open a station file"), tr("Station files (*.json)"));
        });
        connect(draw, &QPushButton::clicked, this, &DiagramPage::editorRequested);
        auto* buttons = new QHBoxLayout;
        buttons->addStretch();
        buttons->addWidget(open);
        buttons->addWidget(draw);
        buttons->addStretch();
        card->body()->addLayout(buttons);
    }
    card->body()->addStretch();
    return card;
}

void DiagramPage::present(const StationView& view)
{
    if (!m_diagram)
        return;
    if (!view.looksLike(m_view))
        m_selection->present(view, m_diagram->selection());
    m_view = view;
    m_diagram->present(view);
    m_log->present(view);
}

} // namespace fieldwatch::ctc
