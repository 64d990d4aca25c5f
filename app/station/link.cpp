#include "app/station/link.h"

#include "app/links/descriptor_port.h"
#include "app/site/link_files.h"
#include "app/station/access.h"
#include "protocols/core/command_specs.h"
#include "protocols/core/error.h"
#include "protocols/core/operator_work.h"

namespace fieldwatch {

namespace {

constexpr std::size_t commandsRemembered = 200;

} // namespace

PreparedLink::PreparedLink(LinkConfig link, const ProtocolRegistry& protocols, const QDir& folder)
    : config(std::move(link)), protocol(&protocols.get(config.setup.protocol))
{
    checkPortPath(config.port.path);
    if (!config.port.secondPath.isEmpty()) {
        checkPortPath(config.port.secondPath);
        if (config.setup.role != Role::Listen)
            throw UsageError(Link::tr("A second port is only for listening to both directions of a line."));
    }
    if (!config.port.usb.isEmpty() && !UsbIdentity::fromText(config.port.usb))
        throw UsageError(
            Link::tr("\"%1\" is not a USB identity. Choose the port again.").arg(config.port.usb));
    attachFiles(config.setup.settings, *protocol, folder);
    engine = protocol->configure(config.setup);
    if (config.isSimulated() && config.setup.role == Role::Simulator)
        throw UsageError(Link::tr("A simulator needs a port for the other side to connect to."));
    if (config.isSimulated() && std::ranges::count(protocol->roles(), Role::Simulator) == 0)
        throw UsageError(Link::tr("%1 has no simulator. Choose a port.").arg(protocol->title()));
    if (!config.isSimulated() && config.setup.role != Role::Simulator)
        return;
    simulatorSetup = config.setup;
    simulatorSetup.role = Role::Simulator;
    simulatorEngine = config.isSimulated() ? protocol->configure(simulatorSetup) : engine;
    scenario = loadScenario(config.scenario, *protocol, *simulatorEngine, folder);
}

Link::Link(PreparedLink prepared, const LinkServices& services)
    : m_prepared(std::move(prepared)), m_services(services), m_monitor(engine()->makeMonitor())
{
    LinkWiring wiring{config().setup,      engine(),       config().port,
                      m_prepared.scenario, services.clock, services.attention};
    wiring.desk = services.desk;
    wiring.store = services.store;
    if (config().isSimulated()) {
        LinkWiring far{
            m_prepared.simulatorSetup, m_prepared.simulatorEngine, {}, m_prepared.scenario, services.clock};
        far.farEndOf = std::make_shared<PseudoTerminal>();
        far.desk = services.desk;
        wiring.port = {far.farEndOf->path()};
        wiring.scenario = {};
        m_farEnd = startThread(far);
    }
    if (services.recorder) {
        wiring.recorder = services.recorder;
        wiring.channel = m_channel = services.recorder->addLink(config().setup);
    }
    m_status.since = services.clock.now();
    m_nearEnd = startThread(wiring);
}

Link::~Link() = default;

std::unique_ptr<Link::Thread> Link::startThread(const LinkWiring& wiring)
{
    return std::make_unique<Thread>("link", [this, wiring] {
        auto worker = std::make_unique<LinkWorker>(wiring);
        connect(worker.get(), &LinkWorker::updateReady, this,
                [this, &sender = *worker, farEnd = wiring.farEndOf != nullptr] { collect(sender, farEnd); });
        worker->start();
        return worker;
    });
}

CommandInfo Link::describe(const Command& command) const
{
    const std::vector<CommandSpec> faults = protocol().faults();
    const bool fault = m_prepared.simulatorEngine && findSpec(faults, command.verb);
    return (fault ? m_prepared.simulatorEngine : engine())->describe(command);
}

UserRole Link::roleFor(const Command& command) const
{
    return describe(command).recipient == Recipient::Simulator || isEngineerWork(*engine(), command)
               ? UserRole::Engineer
               : UserRole::Operator;
}

void Link::remember(const CommandRecord& record)
{
    if (m_commands.size() >= commandsRemembered) {
        const auto finished = std::ranges::find_if(
            m_commands, [](const CommandRecord& old) { return isFinal(old.progress.stage); });
        if (finished != m_commands.end())
            m_commands.erase(finished);
    }
    m_commands.push_back(record);
    emit commandChanged(record);
}

CommandId Link::submit(const Command& command, const QString& user)
{
    Access* access = m_services.access;
    const Submission submission{m_lastCommand + 1, command, describe(command),
                                access && access->hasAccounts() ? access->user() : user};
    const Time now = m_services.clock.now();
    m_lastCommand = submission.id;
    if (const UserRole needed = roleFor(command);
        access && !access->permits({needed, submission.info.text, name(), submission.info.source})) {
        remember({command, submission.info, {submission.id, Stage::Refused, Access::objection(needed)}, now});
        return submission.id;
    }
    if (m_services.desk)
        m_services.desk->note({0, now, name(), Category::Operator, submission.info.source,
                               EventKind::Requested, Priority::Low, submission.info.text, submission.user});
    Thread& thread = submission.info.recipient == Recipient::Simulator && m_farEnd ? *m_farEnd : *m_nearEnd;
    thread.post([submission](LinkWorker& worker) { worker.submit(submission); });
    remember({command, submission.info, {submission.id}, now});
    return submission.id;
}

void Link::setAttention(Attention attention)
{
    if (std::exchange(m_services.attention, attention) != attention)
        m_nearEnd->post([attention](LinkWorker& worker) { worker.setAttention(attention); });
}

void Link::watchPoints(const QStringList& points)
{
    m_nearEnd->post([points](LinkWorker& worker) { worker.watchPoints(points); });
}

void Link::setTap(std::shared_ptr<LinkTap> tap)
{
    m_nearEnd->post([tap = std::move(tap)](LinkWorker& worker) { worker.setTap(tap); });
}

void Link::mark(const Marker& marker)
{
    if (m_services.recorder)
        m_services.recorder->record(m_channel, marker);
}

void Link::adopt(const LinkConfig& config)
{
    const bool changed = config.setup != m_prepared.config.setup;
    m_prepared.config = config;
    if (changed && m_services.recorder)
        m_services.recorder->updateLink(m_channel, config.setup);
}

void Link::collect(LinkWorker& worker, bool farEnd)
{
    const LinkUpdate update = worker.takeUpdate();
    std::vector<CommandRecord> changed;
    for (const CommandProgress& progress : update.progress) {
        const auto record = std::ranges::find(m_commands, progress.id,
                                              [](const CommandRecord& each) { return each.progress.id; });
        if (record == m_commands.end())
            continue;
        record->progress = progress;
        record->changedAt = m_services.clock.now();
        changed.push_back(*record);
    }
    if (!farEnd) {
        m_status = update.status;
        m_talker = update.talker;
        if (update.monitor)
            m_monitor = update.monitor;
        emit updated(update);
    }
    for (const CommandRecord& record : changed)
        emit commandChanged(record);
}

} // namespace fieldwatch
