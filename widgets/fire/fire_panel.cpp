#include "widgets/fire/fire_panel.h"

#include "widgets/common/stage_tone.h"
#include "widgets/fire/fire_banner.h"
#include "widgets/fire/key_row.h"
#include "widgets/fire/overview_page.h"
#include "widgets/fire/points_page.h"
#include "widgets/fire/rules_page.h"
#include "widgets/fire/scan_page.h"
#include "widgets/fire/walk_test_page.h"

#include <QTabBar>
#include <QTabWidget>
#include <QTimer>

namespace fieldwatch::fire {

namespace {

constexpr std::chrono::milliseconds lampTestStep{1000};

} // namespace

FirePanel::FirePanel(const PanelContext& context, QWidget* parent)
    : Panel(parent), m_view(context), m_banner(new FireBanner), m_tabs(new QTabWidget),
      m_lamps(new LampColumn(m_view.site().wire.tier)), m_keys(new KeyRow(m_view.site().wire.tier)),
      m_status(new Lamp)
{
    m_status->setObjectName("commandStatus");
    m_tabs->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_tabs->setMinimumHeight(em(this) * 12);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_banner, 0, 0);
    layout->addWidget(m_tabs, 1, 0);
    layout->addWidget(m_lamps, 0, 1, 2, 1);
    layout->addWidget(m_keys, 2, 0, 1, 2);

    layout->setRowStretch(1, 1);
    addPages(context.setup);
    // The corner is placed by its size hint, so the lamp alone would sit lower than the tabs' titles.
    auto* corner = new QWidget;
    (new QHBoxLayout(corner))->setContentsMargins({});
    corner->layout()->addWidget(m_status);
    m_tabs->setCornerWidget(corner);
    fitStatus();

    connect(m_tabs, &QTabWidget::currentChanged, this, &FirePanel::presentPage);
    connect(m_banner, &FirePage::frameRequested, this, &Panel::frameRequested);
    connect(m_keys, &KeyRow::commandRequested, this, &Panel::commandRequested);
    connect(m_keys, &KeyRow::silenceRequested, this, &Panel::silenceRequested);
    connect(m_keys, &KeyRow::acknowledgeRequested, this, &Panel::acknowledgeRequested);
    connect(m_keys, &KeyRow::lampTestRequested, this, [this] {
        if (m_lampTest == LampTest::Off)
            stepLampTest(LampTest::Red);
    });
}

void FirePanel::addPages(const LinkSetup& setup)
{
    const bool loop = m_view.site().isLoop();
    const auto plans = std::make_shared<PlanSet>(setup.settings);
    const auto addTab = [this](PanelPage* page, const QString& name, const QString& title) {
        page->addTo(*this, *m_tabs, name, title);
    };
    addTab(m_overview = new OverviewPage(m_view, plans), "events", tr("Events"));
    addTab(new MapPage(m_view, MapPage::Size::Full), "map", tr("Map"));
    if (loop)
        addTab(m_scan = new ScanPage(m_view), "scan", tr("Loop scan"));
    else
        addTab(m_plans = new PlanPage(m_view, plans, PlanPage::Size::Full), "plans", tr("Floor plans"));
    addTab(new PointsPage(m_view, setup), "points", tr("Points"));
    addTab(new WalkTestPage(m_view), "walk-test", tr("Walk test"));
    if (!loop)
        addTab(new RulesPage(m_view, setup), "cause-and-effect", tr("Cause and effect"));
}

void FirePanel::present(const LinkView& link)
{
    const bool first = !std::exchange(m_presented, true);
    const bool changed = m_view.update(link) || first;
    m_silenced = link.silenced;
    m_noisy = link.connected && m_view.monitor->isNoisy(link.now);
    if (changed) {
        m_banner->present(m_view);
        m_lamps->count(m_view);
    }
    if (changed || m_tabs->currentWidget() == m_scan)
        presentPage();
    jumpToNewFire();
    presentLampsAndKeys();
    presentCommand(link);
}

void FirePanel::revertTo(const Settings& settings)
{
    if (m_plans)
        m_plans->revertTo(settings);
}

void FirePanel::resizeEvent(QResizeEvent* /*event*/)
{
    fitStatus();
}

void FirePanel::fitStatus()
{
    const QSize tabs = m_tabs->tabBar()->sizeHint();
    const int room = m_tabs->width() - tabs.width() - em(this);
    m_status->setFixedSize(std::max(em(this), std::min(room, m_status->sizeHint().width() + em(this) / 4)),
                           tabs.height());
}

void FirePanel::presentPage()
{
    static_cast<FirePage*>(m_tabs->currentWidget())->present(m_view);
}

void FirePanel::presentLampsAndKeys()
{
    m_keys->present(m_view, m_silenced, m_lampTest != LampTest::Off);
    m_lamps->light(m_noisy, m_keys->keysOffNormal(), m_lampTest);
}

void FirePanel::jumpToNewFire()
{
    const std::optional<Alarm>& fire = m_banner->latest();
    const auto before =
        std::exchange(m_jumpedTo, fire ? std::optional(std::pair(fire->raisedAt, fire->id)) : std::nullopt);
    if (!fire || before == m_jumpedTo)
        return;
    // The first fire brings the main page forward. Later ones do not take away a page chosen since.
    if (!before && m_tabs->currentWidget() != m_plans)
        m_tabs->setCurrentWidget(m_overview);
    if (m_tabs->currentWidget() != m_overview)
        m_overview->present(m_view);
    m_overview->showSource(fire->key.source);
    if (const auto point = parsePoint(fire->key.source); point && m_plans)
        m_plans->showPoint(*point);
}

void FirePanel::presentCommand(const LinkView& link)
{
    const auto last =
        std::find_if(link.commands.rbegin(), link.commands.rend(), [](const CommandRecord& record) {
            return record.info.recipient != Recipient::Simulator;
        });
    if (m_lampTest != LampTest::Off) {
        m_status->setText(tr("Lamp test"));
        m_status->setTone(Tone::Info);
    } else if (last != link.commands.rend()) {
        const CommandProgress& progress = last->progress;
        m_status->setText(QString("%1  %2: %3")
                              .arg(toClockText(last->changedAt), describe(progress.stage),
                                   progress.detail.isEmpty()
                                       ? last->info.text
                                       : QString("%1 (%2)").arg(progress.detail, last->info.text)));
        m_status->setTone(stageTone(progress.stage), !isFinal(progress.stage));
    } else {
        m_status->setText(m_view.isViewOnly() ? tr("View only: nothing can be sent.")
                          : link.canSend      ? tr("Ready for commands")
                          : m_view.site().role == Role::Master
                              ? tr("The link is down: nothing can be sent.")
                              : tr("Not the master: no commands, no outputs."));
        m_status->setTone(Tone::Neutral);
    }
    m_status->setToolTip(plainToolTip(m_status->text()));
    fitStatus();
}

void FirePanel::stepLampTest(LampTest step)
{
    m_lampTest = step;
    presentLampsAndKeys();
    if (step != LampTest::Off)
        QTimer::singleShot(lampTestStep, this, [this, step] {
            stepLampTest(step == LampTest::Red ? LampTest::Green : LampTest::Off);
        });
}

} // namespace fieldwatch::fire
