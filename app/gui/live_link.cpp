#include "app/gui/live_link.h"

#include "app/gui/fault_dialog.h"
#include "app/gui/link_dialog.h"
#include "app/gui/live_export.h"
#include "app/gui/live_frames.h"
#include "app/gui/workspace.h"
#include "widgets/common/buttons.h"

#include <QMenu>

namespace fieldwatch {

namespace {

/// A selection that waits longer than this no longer says what the operator wants now.
constexpr std::chrono::seconds confirmationLimit(30);
/// A simulator that talks unasked has begun by then.
constexpr std::chrono::seconds simulatorStart(3);

} // namespace

LiveLink::LiveLink(Station& station, Link& link, Workspace& workspace, int position)
    : m_station(station), m_link(link), m_workspace(workspace), m_frames(std::make_shared<LiveFrames>()),
      m_lastTick(station.now())
{
    LinkSetup setup = link.config().setup;
    setup.settings = setup.settings.validated(link.protocol().settings());
    m_page = new LinkPage({setup, link.engine()}, about(), {link.name(), m_frames, link.engine(), true},
                          workspace.trafficAction());
    addTools();
    connect(m_page, &LinkPage::panelMade, this, &LiveLink::connectPanel);
    connect(m_page, &LinkPage::onShowChanged, this, [this](bool onShow) {
        m_link.setAttention(onShow ? Attention::Foreground : Attention::Background);
        present();
    });
    connect(&link, &Link::updated, this, &LiveLink::onUpdate);
    connect(&link, &Link::commandChanged, this, [this](const CommandRecord& record) {
        m_page->showCommand(record);
        present();
    });
    workspace.addPage(m_page, {Section::Links, link.name(), {}, health()}, position);
}

LiveLink::~LiveLink()
{
    m_page->disconnect(this);
    // Their callbacks point at this object.
    for (QDialog* dialog : m_page->findChildren<QDialog*>())
        dialog->close();
    m_workspace.removePage(m_page);
}

void LiveLink::addTools()
{
    if (m_link.hasSimulator() && !m_link.protocol().faults().empty()) {
        QToolButton* faults =
            makeToolButton("inject-fault", "fault", tr("Inject faults into the simulator"), tr("Simulator"));
        connect(faults, &QToolButton::clicked, this, [this] {
            auto* dialog = m_page->findChild<FaultDialog*>();
            if (!dialog)
                dialog = new FaultDialog(
                    m_link.name(), m_link.protocol().faults(),
                    [this](const Command& fault) { m_link.submit(fault, m_station.user()); }, m_page);
            dialog->show();
            dialog->raise();
        });
        m_page->addTool(faults);
    }
    QToolButton* more =
        makeMenuButton("link-menu", "settings", tr("This link's settings"), [this](QMenu& menu) {
            menu.addAction(tr("Settings…"), this, &LiveLink::editSettings);
            if (m_link.protocol().canDetect())
                menu.addAction(tr("Detect from traffic…"), this, &LiveLink::detectSettings);
            menu.addAction(m_page->detachAction()->text(), m_page, &LinkPage::detach);
            menu.addSeparator();
            menu.addAction(tr("Remove…"), this, [this] {
                if (!m_station.access().permits({.text = tr("Remove the link"), .link = m_link.name()}))
                    return;
                askToConfirm(m_page, tr("Remove the link"),
                             tr("Stop supervising \"%1\" and remove it from the site?").arg(m_link.name()),
                             m_alarms->empty() ? QString()
                                               : tr("Its alarms leave the list. They stay in the journal."),
                             tr("Remove"), [this] { emit removalRequested(); });
            });
        });
    more->setText(tr("Link"));
    more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_page->addTool(more);
}

void LiveLink::connectPanel(Panel* panel)
{
    connect(panel, &Panel::commandRequested, this, &LiveLink::request);
    connect(panel, &Panel::frameRequested, this, &LiveLink::showFrame);
    connect(panel, &Panel::trendRequested, this, &LiveLink::trendRequested);
    connect(panel, &Panel::acknowledgeRequested, this, [this] { m_station.acknowledge(*m_alarms); });
    connect(panel, &Panel::silenceRequested, this, [this] { m_station.silence(); });
    connect(panel, &Panel::settingsChangeRequested, this, &LiveLink::settingsChangeRequested);
}

QString LiveLink::about() const
{
    const LinkConfig& config = m_link.config();
    return QStringList{m_link.protocol().title(), config.isSimulated() ? tr("Simulated") : config.port.path,
                       describe(config.setup.line), describe(config.setup.role)}
        .join("  ·  ");
}

Health LiveLink::health() const
{
    const LinkStatus& status = m_link.status();
    if (!status.connected)
        return healthOf(status.problem.isEmpty() ? Contact::Opening : Contact::Down, *m_alarms);
    return healthOf(status.isHeard() ? Contact::Heard : Contact::NothingHeard, *m_alarms);
}

QString LiveLink::outage() const
{
    const LinkStatus& status = m_link.status();
    if (status.connected || !status.lastHeard)
        return status.connected ? QString() : status.problem;
    return status.problem + ' ' +
           tr("What is shown is %1 old.")
               .arg(toDurationText(
                   std::chrono::ceil<std::chrono::seconds>(m_station.now() - *status.lastHeard)));
}

LinkOverview LiveLink::overview() const
{
    const QString headline = m_link.status().connected ? m_link.monitor()->headline() : outage();
    return {m_link.name(),
            about(),
            health(),
            headline.isEmpty() ? tr("Waiting for traffic.") : headline,
            m_link.status().counters,
            m_rates};
}

void LiveLink::setAlarms(std::vector<Alarm> alarms, bool silenced)
{
    if (alarms == *m_alarms && silenced == m_silenced)
        return;
    if (alarms != *m_alarms)
        m_alarms = std::make_shared<const std::vector<Alarm>>(std::move(alarms));
    m_silenced = silenced;
    present();
}

void LiveLink::tick()
{
    const Time now = m_station.now();
    const std::uint64_t frames = m_link.status().counters.frames;
    m_rates.push_back(double(frames - std::exchange(m_framesAtTick, frames)) /
                      std::max(0.1, toSeconds(now - std::exchange(m_lastTick, now))));
    if (m_rates.size() > OverviewPage::secondsCharted)
        m_rates.erase(m_rates.begin());
}

void LiveLink::onUpdate(const LinkUpdate& update)
{
    for (const StoredFrame& frame : update.frames)
        m_frames->add(frame);
    if (m_confirmation && !update.status.connected)
        m_confirmation->close();
    if (m_workspace.currentPage() == m_page)
        m_workspace.traffic().refresh();
    present();
}

void LiveLink::present()
{
    const Health now = health();
    m_workspace.navigation().setHealth(m_page, now);
    if (!m_page->isOnShow())
        return;
    const LinkStatus& status = m_link.status();
    m_page->present({m_link.monitor(), m_link.talker(), m_station.now(), status.connected,
                     status.connected && m_link.config().setup.role == Role::Master, m_alarms, m_silenced,
                     m_link.commands()},
                    {now, outage(), warning()});
}

QString LiveLink::warning() const
{
    const LinkStatus& status = m_link.status();
    const LinkConfig& config = m_link.config();
    if (!status.warning.isEmpty())
        return status.warning;
    if (config.isSimulated() && config.setup.role == Role::Listen && !status.isHeard() &&
        m_station.now() > status.since + simulatorStart)
        return tr("This simulator only answers. Make the link a master, under Link > Settings.");
    if (status.counters.framesNotShown > 0)
        return tr("The window fell behind and did not list %1 frames. They are in the recording.")
            .arg(status.counters.framesNotShown);
    return {};
}

void LiveLink::request(const Command& command)
{
    guarded(m_page, [&] {
        const CommandInfo info = m_link.describe(command);
        const auto submit = [this, command] { m_link.submit(command, m_station.user()); };
        // What cannot be sent is not asked about: it is refused, and journalled as such.
        if (!info.confirm || !m_station.access().allows(m_link.roleFor(command)) ||
            (info.recipient == Recipient::Master && !m_link.status().connected))
            return submit();
        m_confirmation = askToConfirm(m_page, m_link.name(), info.text, info.warning, tr("Execute"), submit);
        QTimer::singleShot(confirmationLimit, m_confirmation, &QWidget::close);
    });
}

void LiveLink::showFrame(FrameNumber frame)
{
    m_workspace.showPage(m_page);
    if (frame == 0 || m_workspace.showFrame(*m_page, frame))
        return;
    if (const auto time = m_frames->timeNear(frame); time && frame < m_frames->first())
        emit replayRequested(*time);
}

void LiveLink::editSettings()
{
    if (!m_station.access().permits(
            {.text = Station::tr("Change the link's settings"), .link = m_link.name()}))
        return;
    QStringList others;
    for (const auto& other : m_station.links())
        others << (other.get() == &m_link ? QString() : other->name());
    // It belongs to the window: applying it replaces this object and its page.
    auto* dialog = new LinkDialog({m_station.protocols(), m_station.site().folder, others, m_link.config(),
                                   [frames = m_frames] { return frames->recentStreams().front(); }},
                                  &m_workspace);
    dialog->onAction = [dialog, &station = m_station, name = m_link.name()] {
        station.replaceLink(name, dialog->config());
    };
    connect(&m_station, &QObject::destroyed, dialog, &QWidget::close);
    dialog->open();
}

void LiveLink::detectSettings()
{
    const auto found = m_link.protocol().detect(m_frames->recentStreams());
    if (!found)
        return showError(
            m_page,
            tr("No setting makes sense of the traffic so far. Check the baud rate, or wait for more frames."));
    askToConfirm(m_page, tr("Detect from traffic"), found->text,
                 tr("Using these settings restarts the link."), tr("Use them"),
                 [this, settings = found->settings] { emit settingsChangeRequested(settings); });
}

void LiveLink::exportFrames()
{
    exportLiveFrames(*m_frames, {m_link.config().setup, m_link.engine()}, m_workspace);
}

} // namespace fieldwatch
