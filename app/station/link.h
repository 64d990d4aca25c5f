#pragma once

#include "app/site/accounts.h"
#include "app/station/link_worker.h"
#include "app/station/worker_thread.h"

namespace fieldwatch {

class Access;

/// What a link shares with the rest of its station. Without a desk and a recorder it merely runs.
struct LinkServices {
    Clock clock;
    AlarmDesk* desk = nullptr;
    Recorder* recorder = nullptr;
    Attention attention = Attention::None;
    /// Without it, every command is allowed.
    Access* access = nullptr;
    /// Without it, standing orders end with the link.
    LinkStore* store = nullptr;
};

/// A link that has passed every check, and can start.
struct PreparedLink {
    /// Throws an Error. `folder` is where relative paths start.
    PreparedLink(LinkConfig link, const ProtocolRegistry& protocols, const QDir& folder);

    LinkConfig config;
    const Protocol* protocol;
    std::shared_ptr<const Engine> engine;
    /// Of the far end, where the link is simulated.
    LinkSetup simulatorSetup;
    std::shared_ptr<const Engine> simulatorEngine;
    Scenario scenario;
};

/// A running link, as the main thread sees it. It owns the link's thread, and the far end's if it is
/// simulated.
class Link : public QObject {
    Q_OBJECT

public:
    Link(PreparedLink prepared, const LinkServices& services);
    ~Link() override;

    const QString& name() const { return m_prepared.config.setup.name; }
    const LinkConfig& config() const { return m_prepared.config; }
    const Protocol& protocol() const { return *m_prepared.protocol; }
    const std::shared_ptr<const Engine>& engine() const { return m_prepared.engine; }
    /// Whether faults can be injected.
    bool hasSimulator() const { return m_farEnd || config().setup.role == Role::Simulator; }

    const LinkStatus& status() const { return m_status; }
    /// Never null.
    const std::shared_ptr<const Monitor>& monitor() const { return m_monitor; }
    const std::shared_ptr<const TalkerStatus>& talker() const { return m_talker; }
    const std::vector<CommandRecord>& commands() const { return m_commands; }

    /// Journals and sends it. Throws an Error if it is malformed; every other outcome comes by
    /// commandChanged(). On a site with accounts, whoever is logged in is the user, and needs the role for
    /// it.
    CommandId submit(const Command& command, const QString& user);
    /// As the protocol describes it; a fault is described by the simulator.
    CommandInfo describe(const Command& command) const;
    UserRole roleFor(const Command& command) const;
    void setAttention(Attention attention);
    /// Each change of these points comes with updated().
    void watchPoints(const QStringList& points);
    /// Null takes it away.
    void setTap(std::shared_ptr<LinkTap> tap);
    void mark(const Marker& marker);
    /// Takes a configuration that differs only in what the running engine does not read.
    void adopt(const LinkConfig& config);

signals:
    void updated(const fieldwatch::LinkUpdate& update);
    void commandChanged(const fieldwatch::CommandRecord& record);

private:
    using Thread = WorkerThread<LinkWorker>;

    std::unique_ptr<Thread> startThread(const LinkWiring& wiring);
    void remember(const CommandRecord& record);
    void collect(LinkWorker& worker, bool farEnd);

    PreparedLink m_prepared;
    LinkServices m_services;
    Recorder::Channel m_channel = 0;
    LinkStatus m_status;
    std::shared_ptr<const Monitor> m_monitor;
    std::shared_ptr<const TalkerStatus> m_talker;
    std::vector<CommandRecord> m_commands;
    CommandId m_lastCommand = 0;
    /// Declared in this order so that the link stops before its far end, and sees no unplug.
    std::unique_ptr<Thread> m_farEnd;
    std::unique_ptr<Thread> m_nearEnd;
};

} // namespace fieldwatch
