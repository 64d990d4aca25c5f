#include "widgets/fire/plan_page.h"

#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/file_dialogs.h"

#include <QComboBox>
#include <QMenu>
#include <QPushButton>

namespace fieldwatch::fire {

PlanPage::PlanPage(const FireView& view, std::shared_ptr<PlanSet> plans, Size size)
    : m_view(view), m_plans(std::move(plans)), m_floors(view.site().points.floors()),
      m_floorChoice(new QComboBox), m_plan(new PlanView(view, m_plans))
{
    if (m_floors.empty() || std::ranges::any_of(view.site().points.all(), [](const ListedPoint& point) {
            return point.floor.key.isEmpty();
        }))
        m_floors.emplace_back();
    for (const Floor& floor : m_floors)
        m_floorChoice->addItem(floor.key.isEmpty() ? tr("No floor given") : floor.label());
    m_floorChoice->setCurrentIndex(int(std::ranges::find(m_floors, 1, &Floor::level) - m_floors.begin()) %
                                   m_floorChoice->count());
    m_floorChoice->setObjectName("floor");
    m_floorChoice->setAccessibleName(tr("Floor"));
    m_floorChoice->setMaxVisibleItems(20);
    m_floorChoice->setMinimumWidth(em(this) * 11);

    auto* card = new Card;
    card->header()->addWidget(m_floorChoice);
    card->header()->addStretch(1);
    if (size == Size::Full && !view.isViewOnly())
        addTools(*card->header(), *card->body());
    card->header()->addWidget(m_plan->makeButtons());
    if (!m_plans->fault().isEmpty())
        card->body()->addWidget(makeNote(m_plans->fault(), Tone::Warning));
    card->body()->addWidget(m_plan, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card);

    connect(m_floorChoice, &QComboBox::currentIndexChanged, this, &PlanPage::showChosenFloor);
    connect(m_plan, &SymbolView::menuRequested, this,
            [this](int symbol, const QPoint& position) { showMenu(m_plan->pointOf(symbol), position); });
    connect(m_plan, &SymbolView::activated, this, [this](int symbol) {
        if (const FrameNumber frame = m_view.monitor->frameOf(m_plan->pointOf(symbol)))
            emit frameRequested(frame);
    });
    connect(m_plan, &PlanView::moved, this, [this](PointId point, std::optional<QPointF> where) {
        emit settingsChangeRequested(m_plans->place(point, where));
        showChosenFloor();
    });
    showChosenFloor();
}

void PlanPage::addTools(QBoxLayout& header, QBoxLayout& body)
{
    QPushButton* choose = makeButton("choosePlan", tr("Choose plan…"), "folder");
    m_placing = makeButton("placePoints", tr("Place points"));
    m_placing->setCheckable(true);
    QLabel* advice =
        makeNote(tr("Drag a point to its place, or off the plan to take it away. Shift with the arrow keys "
                    "moves the selected one. Each move is saved."),
                 Tone::Info);
    body.addWidget(advice);
    advice->hide();
    for (QPushButton* button : {choose, m_placing}) {
        // Saving would write over a layout that could not be read.
        button->setEnabled(m_plans->fault().isEmpty() && !m_view.site().points.all().empty());
        header.addWidget(button);
    }
    connect(choose, &QPushButton::clicked, this, &PlanPage::choosePlan);
    connect(m_placing, &QPushButton::toggled, m_plan, &PlanView::setPlacing);
    connect(m_placing, &QPushButton::toggled, advice, &QWidget::setVisible);
}

void PlanPage::present(const FireView& view)
{
    m_view = view;
    m_plan->present(view);
    std::set<QString> burning;
    for (const ListedPoint& point : view.site().points.all()) {
        const Mask fires =
            view.field().at(point.id.transponder).latched | view.remembered.value(point.id.transponder);
        if (point.id.side == Side::Input && fires & point.id.bit())
            burning.insert(point.floor.key);
    }
    for (int index = 0; index < std::ssize(m_floors); ++index) {
        const Floor& floor = m_floors[index];
        const QString label = floor.key.isEmpty() ? tr("No floor given") : floor.label();
        const QString text = burning.contains(floor.key) ? tr("%1: fire").arg(label) : label;
        if (m_floorChoice->itemText(index) != text)
            m_floorChoice->setItemText(index, text);
    }
}

void PlanPage::showPoint(PointId point)
{
    const ListedPoint* listed = m_view.site().points.find(point);
    if (!listed || (m_placing && m_placing->isChecked()))
        return;
    m_floorChoice->setCurrentIndex(int(std::ranges::find(m_floors, listed->floor) - m_floors.begin()));
    m_plan->fit();
    m_plan->select(m_plan->symbolOf(point));
}

void PlanPage::revertTo(const Settings& settings)
{
    *m_plans = PlanSet(settings);
    showChosenFloor();
}

void PlanPage::showEvent(QShowEvent* /*event*/)
{
    showChosenFloor();
}

void PlanPage::showChosenFloor()
{
    m_plan->showFloor(m_floors.at(m_floorChoice->currentIndex()).key);
}

void PlanPage::choosePlan()
{
    // A new fire may change the floor while the dialog is open.
    const QString floor = m_floors.at(m_floorChoice->currentIndex()).key;
    const auto file = askForFile(this, tr("Choose a floor plan"), tr("Pictures (*.svg *.png)"));
    if (!file)
        return;
    try {
        [[maybe_unused]] const PlanPicture checked(*file);
    } catch (const Error& error) {
        showError(this, error.message());
        return;
    }
    emit settingsChangeRequested(m_plans->setPlan(floor, *file));
    showChosenFloor();
}

void PlanPage::showMenu(PointId point, const QPoint& position)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(plainCaption(m_view.site().points.title(point)))->setEnabled(false);
    menu->addSeparator();
    for (const PointAction& action : {m_view.inhibitAction(point), m_view.testAction(point)})
        menu->addAction(action.label, this, [this, action] { emit commandRequested(action.command); })
            ->setEnabled(action.enabled);
    const FrameNumber frame = m_view.monitor->frameOf(point);
    menu->addAction(tr("Show the last frame"), this, [this, frame] { emit frameRequested(frame); })
        ->setEnabled(frame != 0);
    menu->popup(position);
}

} // namespace fieldwatch::fire
