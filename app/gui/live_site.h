#pragma once

#include "app/gui/live_journal.h"
#include "app/gui/live_link.h"
#include "app/gui/live_trends.h"
#include "widgets/alarms/sounder.h"

namespace fieldwatch {

class AlarmPage;
class LiveBroker;

/// A running station in the window: its pages, the banner and the sounder.
class LiveSite : public QObject {
    Q_OBJECT

public:
    /// Starts the station.
    LiveSite(std::unique_ptr<Station> station, Workspace& workspace);
    ~LiveSite() override;

    Station& station() const { return *m_station; }
    LiveBroker& broker() const { return *m_broker; }
    const Sounder& sounder() const { return m_sounder; }
    /// The saved name, or words for a site that has none.
    QString title() const;

    void showLink(const QString& name) { showAlarm({.link = name}); }

signals:
    void addLinkRequested();
    void brokerSettingsRequested();
    void replayRequested(fieldwatch::Time time, const QString& link);

private:
    struct PagePlace {
        bool current = false;
        std::optional<QByteArray> window;
    };

    void onStarted();
    void onLinkAdded(Link* link);
    void listLinks();
    void onAlarmsChanged();
    void presentAlarms();
    void presentOverview();
    void onTick();
    void showAlarm(const Alarm& alarm);
    void changeSettings(const QString& link, const Settings& changes);
    LiveLink* find(const QString& name) const;

    std::unique_ptr<Station> m_station;
    Workspace& m_workspace;
    OverviewPage* m_overview;
    AlarmPage* m_alarmPage;
    JournalPage* m_journalPage;
    TrendPage* m_trendPage;
    LiveJournal m_journal;
    LiveTrends m_trends;
    Sounder m_sounder;
    std::unique_ptr<LiveBroker> m_broker;
    std::vector<std::unique_ptr<LiveLink>> m_links;
    /// Of the link that is being restarted.
    PagePlace m_restarting;
    QTimer m_tick;
    QTimer m_alarmPause;
    bool m_alarmsWaiting = false;
};

} // namespace fieldwatch
