#pragma once

#include "app/gui/stations_page.h"
#include "app/gui/watched_link.h"

#include <QPointer>

namespace fieldwatch {

/// A running site's broker in the window: the session, its password and, in a control room, the pages.
class LiveBroker : public QObject {
    Q_OBJECT

public:
    /// How many remote links there are, and of how many the alarms would arrive now.
    struct Reach {
        std::ptrdiff_t links = 0;
        std::ptrdiff_t connected = 0;
        std::ptrdiff_t heard = 0;

        bool operator==(const Reach&) const = default;
    };

    LiveBroker(Station& station, Workspace& workspace);
    ~LiveBroker() override;

    /// Connects as the site says, if it names a broker. The station has been started.
    void start(const std::optional<QString>& password = {});
    void stop();
    /// Changes the site, and starts anew. Throws an Error, and then changes nothing.
    void configure(const std::optional<BrokerConfig>& broker, const std::optional<QString>& password);

    /// Empty without a broker.
    QString state() const;
    const Reach& reach() const { return m_reach; }
    /// Of the stations and their links, as the journal has them.
    const QStringList& labels() const { return m_labels; }
    /// The station that a label belongs to, or null.
    const remote::StationView* stationOf(const QString& label) const;
    /// False if it is no remote link or station.
    bool show(const QString& label);
    void setAlarms(const AlarmSnapshot& alarms, bool silenced);

signals:
    void reachChanged();
    void labelsChanged();
    void settingsRequested();

private:
    void askForPassword(const QString& problem);
    void openControlRoom();
    void onStationsChanged();
    void presentStations();
    StationOverview overviewOf(const remote::StationView& station,
                               const std::map<QString, std::vector<Alarm>>& byLabel) const;
    void openLink(const QString& station, const QString& link);
    void passAlarms(WatchedLink& link) const;
    void forget(const QString& station);

    Station& m_station;
    Workspace& m_workspace;
    /// Kept in memory for as long as the user and the broker stay the same.
    std::optional<QString> m_password;
    QPointer<QWidget> m_question;
    std::unique_ptr<remote::BrokerSession> m_session;
    /// The session, if it is one.
    remote::ControlRoom* m_room = nullptr;
    StationsPage* m_page = nullptr;
    std::vector<std::unique_ptr<WatchedLink>> m_links;
    AlarmSnapshot m_alarms = std::make_shared<const std::vector<Alarm>>();
    bool m_silenced = false;
    Reach m_reach;
    QStringList m_labels;
};

} // namespace fieldwatch
