#pragma once

#include "app/alarms/alarm_desk.h"
#include "app/links/line_driver.h"
#include "app/recording/recorder.h"
#include "app/station/link_store.h"
#include "app/station/link_tap.h"

namespace fieldwatch {

/// How much of a link anybody looks at.
enum class Attention : std::uint8_t {
    /// Status and command outcomes only, as in a headless run.
    None,
    /// State and frames a few times a second.
    Background,
    /// State and frames up to 30 times a second.
    Foreground,
};

/// All that one link's thread is given.
struct LinkWiring {
    LinkSetup setup;
    std::shared_ptr<const Engine> engine;
    PortConfig port;
    Scenario scenario;
    Clock clock;
    Attention attention = Attention::None;
    /// Set for the far end of a simulated link, which is neither watched, recorded nor alarmed.
    std::shared_ptr<PseudoTerminal> farEndOf;
    AlarmDesk* desk = nullptr;
    Recorder* recorder = nullptr;
    Recorder::Channel channel = 0;
    LinkStore* store = nullptr;
};

/// A command on its way, with what the journal says of it.
struct Submission {
    CommandId id = 0;
    Command command;
    CommandInfo info;
    QString user;
};

/// Lives in a link's thread, and carries its pipeline's results to the recorder, the alarm desk and the
/// window. takeUpdate() is for the window's thread; everything else is for its own.
class LinkWorker : public QObject, private PipelineSink {
    Q_OBJECT

public:
    explicit LinkWorker(LinkWiring wiring);
    /// Closes the port, and hands on the last standing orders and the stop marker.
    ~LinkWorker() override;

    void start();
    void submit(const Submission& submission);
    void setAttention(Attention attention);
    void watchPoints(const QStringList& points);
    void setTap(std::shared_ptr<LinkTap> tap);

    LinkUpdate takeUpdate();

signals:
    /// Once, until takeUpdate() is next called.
    void updateReady();

private:
    void onFrame(const Frame& frame) override;
    void onCondition(const Condition& condition) override;
    void onSend(ByteView bytes) override { m_driver->send(bytes); }
    void onProgress(const CommandProgress& progress) override;
    void onLinkChange(bool up, Time time) override;
    void onCommandTaken(const Command& command, Time time) override;

    void record(const Marker& marker);
    void onEstablished();
    void onStepped();
    void samplePoints();
    void publish();
    void settleRestoredAlarms();
    void resumeStandingOrders();
    void keepStandingOrders();

    LinkWiring m_wiring;
    /// Null for a far end, which uses the desk only to journal its commands.
    AlarmDesk* m_alarms;
    std::unique_ptr<Pipeline> m_pipeline;
    std::unique_ptr<LineDriver> m_driver;
    std::shared_ptr<LinkTap> m_tap;
    QTimer* m_publishTimer;
    std::map<CommandId, Submission> m_submissions;
    /// As last handed to the store and the recorder.
    std::optional<std::vector<StandingOrder>> m_standing;
    /// A master's, kept for when the link is the master again.
    std::vector<StandingOrder> m_dormantOrders;
    std::vector<Point> m_watched;
    Time m_lastFolded{};
    LinkUpdate m_next;
    Time m_lastPublished{};
    Time m_publishDue = never;
    Time m_nextSettling{};
    bool m_changed = true;
    bool m_urgent = true;
    bool m_portAlarmed = false;

    std::mutex m_mutex;
    std::optional<LinkUpdate> m_mailbox;
};

} // namespace fieldwatch
