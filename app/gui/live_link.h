#pragma once

#include "app/gui/link_page.h"
#include "app/gui/overview_page.h"
#include "app/station/station.h"
#include "widgets/alarms/alarm_banner.h"

#include <QPointer>

namespace fieldwatch {

class LiveFrames;
class Workspace;

/// Joins one running link to its page: views go to the panel, and the panel's intents to the station.
class LiveLink : public QObject {
    Q_OBJECT

public:
    LiveLink(Station& station, Link& link, Workspace& workspace, int position);
    ~LiveLink() override;

    Link& link() const { return m_link; }
    LinkPage& page() const { return *m_page; }
    LinkOverview overview() const;
    void setAlarms(std::vector<Alarm> alarms, bool silenced);
    /// Once a second.
    void tick();
    /// In the traffic table or, if it has left there, in the recording.
    void showFrame(FrameNumber frame);
    void editSettings();
    void exportFrames();

signals:
    void trendRequested(const QString& point);
    void replayRequested(fieldwatch::Time time);
    /// These replace this very object, so they are carried out from the event loop.
    void settingsChangeRequested(const fieldwatch::Settings& changes);
    void removalRequested();

private:
    void addTools();
    void connectPanel(Panel* panel);
    void onUpdate(const LinkUpdate& update);
    void present();
    void request(const Command& command);
    void detectSettings();
    Health health() const;
    QString about() const;
    QString outage() const;
    QString warning() const;

    Station& m_station;
    Link& m_link;
    Workspace& m_workspace;
    std::shared_ptr<LiveFrames> m_frames;
    LinkPage* m_page = nullptr;
    AlarmSnapshot m_alarms = std::make_shared<const std::vector<Alarm>>();
    bool m_silenced = false;
    std::vector<double> m_rates;
    std::uint64_t m_framesAtTick = 0;
    Time m_lastTick;
    QPointer<QWidget> m_confirmation;
};

} // namespace fieldwatch
