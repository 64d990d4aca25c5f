#include "widgets/profibus/profibus_panel.h"

#include "protocols/profibus/slave_simulator.h"
#include "widgets/common/labels.h"
#include "widgets/profibus/library_page.h"
#include "widgets/profibus/live_page.h"
#include "widgets/profibus/master_page.h"
#include "widgets/profibus/ring_page.h"
#include "widgets/profibus/station_page.h"
#include "widgets/profibus/timing_page.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace fieldwatch::profibus {

namespace {

/// Counters change with every view, and nobody can read them faster than this.
constexpr std::chrono::milliseconds refreshInterval{230};

} // namespace

ProfibusPanel::ProfibusPanel(const PanelContext& context, QWidget* parent)
    : Panel(parent), m_viewOnly(context.isViewOnly()), m_notice(makeNote({}, Tone::Alarm)),
      m_tabs(new QTabWidget)
{
    m_view.bus = std::static_pointer_cast<const BusMonitor>(
        std::shared_ptr<const Monitor>(context.engine->makeMonitor()));
    m_notice->setObjectName("notice");
    const auto addTab = [this](PanelPage* page, const QString& name, const QString& title) {
        page->addTo(*this, *m_tabs, name, title);
    };
    addTab(new LivePage(context), "live-list", tr("Live list"));
    addTab(new RingPage(context), "token-ring", tr("Token ring"));
    addTab(new StationPage(context), "own-station", tr("Own station"));
    addTab(new MasterPage(context), "test-master", tr("Test master"));
    addTab(new LibraryPage(context), "gsd-library", tr("GSD library"));
    addTab(new TimingPage(context), "bus-timing", tr("Bus timing"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(em(this) / 4);
    layout->addWidget(m_notice);
    layout->addWidget(m_tabs, 1);
    connect(m_tabs, &QTabWidget::currentChanged, this, &ProfibusPanel::refresh);
    // Each page hides what does not apply, or the tabs would ask for room for all of it.
    for (int index = 0; index < m_tabs->count(); ++index)
        static_cast<Page*>(m_tabs->widget(index))->present(m_view);
    refresh();
}

void ProfibusPanel::present(const LinkView& view)
{
    PageView next{.bus = std::static_pointer_cast<const BusMonitor>(view.monitor),
                  .master = std::dynamic_pointer_cast<const MasterStatus>(view.talker),
                  .canSend = view.canSend,
                  .commands = view.commands};
    next.current = view.connected && !next.bus->isSilent() && !next.bus->isJammed();
    const auto* slaves = dynamic_cast<const SlaveSimulatorStatus*>(view.talker.get());
    if (view.connected && (next.master || slaves))
        next.ownStation = next.master ? next.master->station : slaves->stations.front();

    const bool urgent = m_viewOnly || next.current != m_view.current || next.canSend != m_view.canSend ||
                        next.commands.size() != m_view.commands.size();
    m_view = std::move(next);
    if (urgent || std::chrono::abs(view.now - m_refreshedAt) >= refreshInterval) {
        m_refreshedAt = view.now;
        refresh();
    }
}

void ProfibusPanel::refresh()
{
    const TroubleBook& troubles = m_view.bus->troubles();
    QString notice;
    if (m_view.bus->isSilent() && m_view.bus->lastTraffic())
        notice = tr("The bus has been silent since %1, so what is shown is old.")
                     .arg(toClockText(*m_view.bus->lastTraffic()));
    else if (m_view.bus->isSilent())
        notice = troubles.tally(Trouble::Silent).text;
    else if (troubles.stands(Trouble::Unreadable, wholeBus))
        notice = troubles.tally(Trouble::Unreadable).text;
    else if (m_view.bus->isJammed())
        notice = tr("The line carries nothing but noise, so what is shown is old.");
    m_notice->setText(notice);
    m_notice->setVisible(!notice.isEmpty());
    static_cast<Page*>(m_tabs->currentWidget())->present(m_view);
}

} // namespace fieldwatch::profibus
