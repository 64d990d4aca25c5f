#pragma once

#include "app/gui/link_page.h"
#include "app/remote/control_room.h"
#include "app/remote/remote_link.h"
#include "widgets/alarms/alarm_banner.h"

namespace fieldwatch {

class LiveFrames;
class Workspace;

/// A link's health by its station's summary. `link` is null where the station does not list it.
Health remoteHealthOf(const remote::StationView& station, const remote::LinkSummary* link,
                      const std::vector<Alarm>& alarms);
/// Why what is known of a station is old. Empty while it is online.
QString absenceOf(const remote::StationView& station);

/// Joins one remote link to its page. The panel's commands and settings are connected to nothing.
class WatchedLink : public QObject {
    Q_OBJECT

public:
    WatchedLink(QString stationName, QString linkName, remote::ControlRoom& room, Station& own,
                Workspace& workspace);
    ~WatchedLink() override;

    QString label() const { return remote::labelOf(m_stationName, m_linkName); }
    void show();
    void setAlarms(std::vector<Alarm> alarms, bool silenced);

signals:
    void closeRequested();

private:
    QWidget* makeWaitingPage();
    QWidget* makeCloseButton();
    void makeLinkPage();
    void setWatching(bool on);
    void onMessage(const remote::Topic& topic, const QByteArray& payload);
    void present();
    QString outage(const remote::StationView& station, Time now) const;
    QString warning(Time now) const;

    const QString m_stationName;
    const QString m_linkName;
    remote::ControlRoom& m_room;
    Station& m_own;
    Workspace& m_workspace;
    remote::RemoteLink m_link;
    std::shared_ptr<LiveFrames> m_frames;
    QLabel* m_waiting = nullptr;
    /// The waiting page until the setup has come, and then `m_linkPage`.
    QWidget* m_page;
    LinkPage* m_linkPage = nullptr;
    AlarmSnapshot m_alarms = std::make_shared<const std::vector<Alarm>>();
    bool m_silenced = false;
    bool m_watching = false;
};

} // namespace fieldwatch
