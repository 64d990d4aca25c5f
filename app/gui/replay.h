#pragma once

#include "app/gui/link_page.h"
#include "app/gui/replay_trends.h"
#include "app/recording/input.h"
#include "app/replay/player.h"
#include "widgets/alarms/alarm_banner.h"

#include <QElapsedTimer>

namespace fieldwatch {

class AlarmPage;
class EventTable;
class Workspace;

/// What to replay, and where to stand once it has been read that far.
struct ReplayRequest {
    QStringList paths;
    InputOptions options;
    /// By default the end, so that the panels show what the traffic led to.
    std::optional<Time> time;
    QString link;
};

/// An open recording in the window: its pages and the transport bar. It has no way to send on a link.
class Replay : public QObject {
    Q_OBJECT

public:
    Replay(ReplayRequest request, const ProtocolRegistry& protocols, Workspace& workspace);
    ~Replay() override;

    bool isReading() const { return m_reading->isRunning(); }
    const Player& player() const { return m_player; }

    /// Called just before anything is played out of a port. It forbids that by throwing an Error.
    std::function<void(const QString& text)> checkPlayout;

signals:
    /// These replace this very object, so connect them queued.
    void closeRequested();
    void reopenRequested(const fieldwatch::ReplayRequest& request);
    /// For the journal.
    void playoutStarted(const QString& text);

private:
    struct Shown {
        LinkPage* page = nullptr;
        QString title;
        AlarmSnapshot alarms = std::make_shared<const std::vector<Alarm>>();
    };

    QWidget* makeEventsPage();
    void connectTransport();
    void onReadingProgress();
    void onReadingFinished(BackgroundJob::Outcome outcome, const QString& problem);
    void addLink(const RecordedLink& link);
    void listEvents();
    /// Runs a move of the player, and shows the result.
    void move(const std::function<void()>& how);
    void setPlaying(bool playing);
    void playOn();
    void present();
    void presentLink(LinkIndex link);
    void decodeAgain();
    void exportFrames();
    LinkIndex linkTitled(const QString& title) const;

    ReplayRequest m_request;
    const ProtocolRegistry& m_protocols;
    Workspace& m_workspace;
    std::shared_ptr<RecordingIndex> m_index;
    Player m_player;
    ReplayState m_state;
    std::vector<Shown> m_links;
    /// The link whose page was last on show.
    LinkIndex m_current = 0;
    AlarmPage* m_alarmPage;
    EventTable* m_events;
    QLabel* m_warnings;
    QWidget* m_eventsPage;
    TrendPage* m_trendPage;
    ReplayTrends m_trends;
    /// The user has moved, so the position no longer follows the reading.
    bool m_moved = false;
    QTimer m_playing;
    QElapsedTimer m_played;
    std::unique_ptr<BackgroundJob> m_reading;
};

} // namespace fieldwatch
