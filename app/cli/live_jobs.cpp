#include "app/cli/broker_options.h"
#include "app/cli/console.h"
#include "app/remote/broker_session.h"
#include "app/site/link_files.h"
#include "app/station/station.h"
#include "app/station/stop_signals.h"
#include "protocols/core/error.h"
#include "protocols/core/text_file.h"

#include <QEventLoop>
#include <QJsonObject>

namespace fieldwatch::cli {

namespace {

LinkConfig linkOf(const Request& request, Role role, const ProtocolRegistry& protocols)
{
    LinkConfig link{protocols.get(request.protocol).defaultSetup(role),
                    {request.port,
                     {},
                     request.secondPort,
                     request.removeEcho,
                     rtsUseKeys.find(request.rts).value_or(RtsUse::Unused)},
                    request.scenario};
    LineSettings& line = link.setup.line;
    line = {request.baud.value_or(line.baud), parityFromKey(request.parity).value_or(line.parity),
            request.stopBits.value_or(line.stopBits)};
    link.setup.settings = request.settings;
    if (!request.link.isEmpty())
        link.setup.name = request.link;
    return link;
}

Site siteOf(const Request& request, const ProtocolRegistry& protocols)
{
    const bool oneLink = !request.protocol.isEmpty() || !request.port.isEmpty();
    if (request.broker.controlRoom && !request.demo && request.site.isEmpty() && !oneLink)
        return {};
    if (int(request.demo) + int(!request.site.isEmpty()) + int(oneLink) != 1 ||
        request.protocol.isEmpty() != request.port.isEmpty())
        throw UsageError(CliText::tr("Name one of these: a site file, --demo, or --protocol with --port."));
    if (oneLink && !request.scenario.isEmpty() && request.port != simulatedPort)
        warn(CliText::tr("--scenario is ignored: it needs --port simulator."));
    if (oneLink)
        return {.links = {linkOf(request, roleFromKey(request.role).value_or(Role::Listen), protocols)}};
    if (request.baud || !request.role.isEmpty() || request.settings != Settings())
        throw UsageError(
            CliText::tr("--role, --baud and --set go with --protocol. A site has its own settings."));
    for (const auto& [option, given] : {std::pair("--parity", !request.parity.isEmpty()),
                                        {"--stop-bits", request.stopBits.has_value()},
                                        {"--remove-echo", request.removeEcho},
                                        {"--rts", !request.rts.isEmpty()},
                                        {"--scenario", !request.scenario.isEmpty()},
                                        {"--second-port", !request.secondPort.isEmpty()},
                                        {"--name", !request.link.isEmpty()}}) {
        if (given)
            warn(CliText::tr("%1 is ignored: a site has its own settings.").arg(option));
    }
    return request.demo ? demoSite(protocols) : loadSite(request.site, protocols);
}

/// An event loop that ends on a stop signal or after `--duration`, and carries an Error out of its slots.
class Session {
public:
    explicit Session(std::optional<Duration> duration)
    {
        QObject::connect(&m_signals, &StopSignals::received, &m_loop, &QEventLoop::quit);
        if (duration)
            QTimer::singleShot(std::chrono::ceil<std::chrono::milliseconds>(*duration), Qt::PreciseTimer,
                               &m_loop, &QEventLoop::quit);
    }

    template <class Sender, class Signal, class Slot>
    void on(Sender* sender, Signal signal, Slot slot)
    {
        QObject::connect(sender, signal, &m_loop, [this, slot](const Argument<Signal>& argument) {
            try {
                slot(argument);
                flushOutput();
            } catch (const Error&) {
                m_failure = std::current_exception();
                m_loop.quit();
            }
        });
    }

    void run() { m_loop.exec(); }
    void quit() { m_loop.quit(); }

    /// Delivers what was signalled while stopping.
    void finish()
    {
        QCoreApplication::sendPostedEvents(&m_loop);
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

private:
    template <class Class, class Parameter>
    static Parameter parameterOf(void (Class::*)(const Parameter&));
    template <class Signal>
    using Argument = decltype(parameterOf(Signal()));

    StopSignals m_signals;
    QEventLoop m_loop;
    std::exception_ptr m_failure;
};

/// An argument `@FILE` stands for the file's text.
Command commandOf(const QStringList& words)
{
    Command command{words.first(), words.mid(1)};
    for (QString& argument : command.arguments) {
        if (argument.startsWith('@'))
            argument = decodeText(readAttachment(argument.mid(1)).content, argument.mid(1));
    }
    return command;
}

QString dataFolderOf(const Request& request)
{
    return request.data.isEmpty() ? defaultDataFolder(request.demo) : request.data;
}

} // namespace

int run(const Request& request, const ProtocolRegistry& protocols)
{
    Site site = siteOf(request, protocols);
    applyBrokerOptions(request, site);
    const QString password = brokerPassword(site);
    Session session(request.duration);
    Station station(protocols, site, dataFolderOf(request), Attention::None);
    for (const QString& warning : station.site().warnings)
        warn(warning);
    if (site.links.empty() && !(site.broker && site.broker->role == BrokerRole::ControlRoom))
        throw Error(CliText::tr("%1 has no links, so there is nothing to run.").arg(request.site));

    bool anyOpened = false;
    std::map<QString, QString> problems;
    QObject::connect(&station, &Station::started, [&] {
        session.on(&station.desk(), &AlarmDesk::stored, [&](const std::vector<Event>& events) {
            for (const Event& event : events)
                print(eventLine(event, request.format) + '\n');
        });
        session.on(&station.desk(), &AlarmDesk::delayed, [&](const std::vector<Event>& events) {
            for (const Event& event : events)
                warn(CliText::tr("Not in the journal yet: %1")
                         .arg(QString::fromUtf8(eventLine(event, request.format))));
        });
    });
    station.start();
    for (const auto& link : station.links()) {
        session.on(link.get(), &Link::updated,
                   [&, name = link->name(), config = link->config()](const LinkUpdate& update) {
                       anyOpened = anyOpened || update.status.everConnected;
                       const QString now = update.status.connected
                                               ? CliText::tr("%1 is open at %2 (%3).")
                                                     .arg(config.port.path, describe(config.setup.line),
                                                          describe(config.setup.role))
                                               : update.status.problem;
                       if (!now.isEmpty() && std::exchange(problems[name], now) != now)
                           warn(name + ": " + now);
                   });
    }
    auto broker = site.broker ? remote::BrokerSession::open(station, password) : nullptr;
    if (broker)
        session.on(broker.get(), &remote::BrokerSession::stateChanged,
                   [](const QString& text) { warn(text); });
    session.run();
    station.stop();
    broker.reset();
    session.finish();
    return anyOpened || problems.empty() ? 0 : 1;
}

int simulate(const Request& request, const ProtocolRegistry& protocols)
{
    Session session(request.duration);
    Link link({linkOf(request, Role::Simulator, protocols), protocols, QDir::current()}, {});
    bool connected = false;
    session.on(&link, &Link::updated, [&](const LinkUpdate& update) {
        const LinkStatus& status = update.status;
        if (!status.everConnected && !status.problem.isEmpty())
            throw Error(status.problem);
        if (std::exchange(connected, status.connected) != status.connected)
            warn(connected ? CliText::tr("Simulating %1 on %2 at %3.")
                                 .arg(request.protocol, request.port, describe(link.config().setup.line))
                           : status.problem);
    });
    session.run();
    session.finish();
    return 0;
}

int command(const Request& request, const ProtocolRegistry& protocols)
{
    Session session(request.duration);
    const Command wanted = commandOf(request.command);
    Station station(protocols, {.links = {linkOf(request, Role::Master, protocols)}}, dataFolderOf(request),
                    Attention::None);
    // It is checked before the port opens, since a master starts polling at once.
    try {
        PreparedLink(station.site().links.front(), protocols, QDir::current()).engine->describe(wanted);
    } catch (const Error& error) {
        throw UsageError(
            error.message() + ' ' +
            CliText::tr("\"fieldwatch-cli protocols %1\" lists the commands.").arg(request.protocol));
    }
    station.start();
    Link& link = *station.links().front();
    std::optional<CommandId> id;
    Stage outcome = Stage::Pending;
    session.on(&link, &Link::updated, [&](const LinkUpdate& update) {
        if (!id && !update.status.problem.isEmpty())
            throw Error(update.status.problem);
        if (!id && update.status.connected)
            id = link.submit(wanted, station.user());
    });
    session.on(&link, &Link::commandChanged, [&](const CommandRecord& record) {
        const CommandProgress& progress = record.progress;
        outcome = progress.stage;
        if (!id && !record.info.warning.isEmpty())
            warn(record.info.warning);
        if (request.format == Format::Json) {
            printJson({{"time", toIsoText(record.changedAt)},
                       {"stage", keyOf(outcome)},
                       {"text", record.info.text},
                       {"detail", progress.detail},
                       {"output", progress.output}});
        } else {
            warn(describe(outcome) + ": " + record.info.text +
                 (progress.detail.isEmpty() ? QString() : ": " + progress.detail));
            print(progress.output.toUtf8() +
                  (progress.output.isEmpty() || progress.output.endsWith('\n') ? "" : "\n"));
        }
        if (isFinal(outcome))
            session.quit();
    });
    session.run();
    station.stop();
    session.finish();
    if (!isFinal(outcome))
        throw Error(CliText::tr("Stopped before the command had ended. Check whether it took effect."));
    return isFailure(outcome) ? 1 : 0;
}

} // namespace fieldwatch::cli
