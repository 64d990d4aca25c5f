#pragma once

#include "app/station/access.h"
#include "app/station/link.h"

namespace fieldwatch {

/// The user's data folder, or a folder in it for the demo, whose alarms must never mix with real ones.
QString defaultDataFolder(bool demo);

/// The login name of whoever runs the program.
QString systemUser();

/// A site that is running: its links, their recording, and the alarms with their journal.
class Station : public QObject {
    Q_OBJECT

public:
    /// Checks every link, and throws an Error if one is wrong. Nothing runs until start().
    Station(const ProtocolRegistry& protocols, Site site, QString dataFolder, Attention attention);
    ~Station() override;

    /// Reserves the links' names in the data folder, or throws an Error if another program has one. start()
    /// does it too. A station that this one is about to replace is no obstacle.
    void reserveLinks(const Station* predecessor = nullptr);
    void start();
    /// Closes the links, and returns once the journal and the recording have been given everything.
    void stop();

    const ProtocolRegistry& protocols() const { return m_protocols; }
    const QString& dataFolder() const { return m_dataFolder; }
    const Clock& clock() const { return m_clock; }
    Time now() const { return m_clock.now(); }
    /// With the links as they run now.
    const Site& site() const { return m_site; }
    bool isModified() const { return m_modified; }
    void save(const QString& path);

    const std::vector<std::unique_ptr<Link>>& links() const { return m_links; }
    Link* link(const QString& name) const;
    /// These and save() are for engineers. They throw an Error, and then change nothing. The other links run
    /// on.
    Link& addLink(const LinkConfig& config);
    Link& replaceLink(const QString& name, const LinkConfig& config);
    /// Restarts the link only if the engine reads one of the changed keys.
    void changeSettings(const QString& name, const Settings& changes);
    void removeLink(const QString& name);
    /// Only changes the site. Whoever holds the session starts it anew.
    void setBroker(const std::optional<BrokerConfig>& broker);

    AlarmDesk& desk() { return *m_desk; }
    Recorder& recorder() { return *m_recorder; }
    /// Who the journal says acted.
    const QString& user() const { return m_access.user(); }
    Access& access() { return m_access; }
    /// Without an operator's role these do nothing, and access() signals the refusal.
    void acknowledge(const std::vector<Alarm>& alarms);
    void shelve(const std::vector<Alarm>& alarms, Duration duration);
    void unshelve(const std::vector<Alarm>& alarms);
    void silence();
    /// Journals something that the operator did.
    void noteAction(const QString& link, const QString& text);

signals:
    /// desk() exists, and no link has run yet.
    void started();
    void linkAdded(fieldwatch::Link* link);
    /// The link is still there, and is destroyed right after.
    void linkRemoving(fieldwatch::Link* link);
    void siteChanged();

private:
    PreparedLink prepare(const LinkConfig& config, const QString& replaced) const;
    Link& launch(PreparedLink prepared, std::size_t position);
    std::size_t retire(const QString& name);
    void markAlarms(const std::vector<Alarm>& alarms, Marker::Kind kind, Time time,
                    const QStringList& more = {});
    Access::Services accessServices();
    bool mayHandle(const QString& what, const std::vector<Alarm>& alarms);
    LinkStore& reserve(const QString& name);
    void reportStores();
    void onEdited();
    void keepHouse();

    const ProtocolRegistry& m_protocols;
    Site m_site;
    QString m_dataFolder;
    Attention m_attention;
    Clock m_clock;
    Access m_access;
    Duration m_notedClockOffset{};
    bool m_modified = false;
    QTimer m_housekeeping;
    std::vector<PreparedLink> m_waiting;
    std::unique_ptr<AlarmDesk> m_desk;
    std::unique_ptr<Recorder> m_recorder;
    std::map<QString, std::shared_ptr<LinkStore>> m_stores;
    std::vector<std::unique_ptr<Link>> m_links;
};

} // namespace fieldwatch
