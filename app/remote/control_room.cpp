#include "app/remote/control_room.h"

#include "protocols/core/error.h"

#include <QUuid>

namespace fieldwatch::remote {

using namespace std::chrono_literals;

namespace {

constexpr std::chrono::milliseconds roomTick = 250ms;
constexpr qsizetype mostBytesWaiting = 2 * largestMessage;
/// What a waiting message costs besides its payload.
constexpr qsizetype messageOverhead = 1024;

} // namespace

class ControlRoom::Worker : public QObject {
public:
    Worker(ControlRoom& owner, AlarmDesk& desk, const QString& dataFolder, Clock clock)
        : m_owner(owner), m_desk(desk), m_clock(clock),
          m_client(owner.login(), "fieldwatch-room-" + QUuid::createUuid().toByteArray(QUuid::Id128), {})
    {
        recall(dataFolder);
        connect(&m_client, &MqttClient::connected, this, &Worker::onConnected);
        connect(&m_client, &MqttClient::failed, this, &Worker::onBrokerChange);
        connect(&m_client, &MqttClient::received, this, &Worker::onMessage);
        connect(&m_client, &MqttClient::confirmed, this, &Worker::onRequestAnswered);
        connect(&m_tick, &QTimer::timeout, this, &Worker::onTick);
        m_tick.start(roomTick);
    }

    Q_DISABLE_COPY_MOVE(Worker)

    ~Worker() override
    {
        m_client.sayGoodbye();
        std::set<QString> labels;
        const AlarmDesk::Alarms alarms = m_desk.alarms();
        for (const Alarm& alarm : *alarms)
            labels.insert(alarm.link);
        for (const QString& label : labels) {
            if (std::ranges::any_of(m_stations,
                                    [&](const auto& entry) { return isLabelOf(entry.first, label); }))
                m_desk.closeLink(label);
        }
        m_desk.flush();
    }

    void watch(const QString& station, const QString& link, bool on)
    {
        for (const Channel channel : {Channel::Setup, Channel::Frames}) {
            const QByteArray topic = topicText({station, channel, link});
            if (on && m_watched.insert(topic).second)
                m_client.subscribe(topic, MqttClient::Delivery::AtMostOnce);
            else if (!on && m_watched.erase(topic) > 0)
                m_client.unsubscribe(topic);
        }
    }

    void request(const QString& station, const Request& request)
    {
        if (!m_client.isCongested())
            m_client.publish(topicText({station, Channel::Requests}), encode(request));
    }

    void forget(const QString& station)
    {
        if (const auto found = m_stations.find(station); found != m_stations.end())
            found->second.forget(m_clock.now());
    }

private:
    /// The stations of earlier runs are expected back, and their alarms stand until they say otherwise.
    void recall(const QString& dataFolder)
    {
        std::vector<CopyPosition> positions;
        std::vector<Alarm> alarms;
        m_desk.flush();
        try {
            const Journal journal(dataFolder, Journal::Access::Read);
            positions = journal.positions();
            alarms = journal.alarms();
        } catch (const Error&) {
            // The desk has raised the alarm for a journal that cannot be used.
        }
        for (const CopyPosition& position : positions) {
            std::vector<Alarm> own;
            std::set<QString> labels;
            for (const Alarm& alarm : alarms) {
                if (isLabelOf(position.station, alarm.link))
                    labels.insert(own.emplace_back(alarm).link);
            }
            for (const QString& label : labels)
                m_desk.openLink(label);
            m_stations.try_emplace(position.station, position.station, cursorFromText(position.text), own,
                                   m_desk, m_clock.now());
        }
    }

    void onConnected()
    {
        for (const Channel channel :
             {Channel::Alarms, Channel::Events, Channel::History, Channel::Summary, Channel::Status})
            m_client.subscribe(everyStation(channel), MqttClient::Delivery::AtLeastOnce);
        for (const QByteArray& topic : m_watched)
            m_client.subscribe(topic, MqttClient::Delivery::AtMostOnce);
        onBrokerChange({});
    }

    void onBrokerChange(const QString& problem)
    {
        for (auto& entry : m_stations)
            entry.second.onBrokerChange(m_clock.now());
        m_owner.report(problem);
    }

    void onRequestAnswered(MqttClient::MessageId /*id*/, bool allowed)
    {
        m_desk.reportSystem(
            "requests", allowed
                            ? QString()
                            : ControlRoom::tr("The broker does not let this user ask stations for what was "
                                              "missed. Let it write to fieldwatch/+/requests."));
    }

    void onMessage(const QByteArray& text, const QByteArray& payload)
    {
        const auto topic = parseTopic(text);
        // An empty message is how a retained one is deleted.
        if (!topic || payload.isEmpty())
            return;
        if (m_watched.contains(text))
            return handOn(*topic, payload);
        if (topic->channel > Channel::Alarms)
            return;
        if (m_stations.size() >= mostStations && !m_stations.contains(topic->station))
            return m_desk.reportSystem(
                "stations",
                ControlRoom::tr("There are more than %1 stations on the broker. The others are not watched.")
                    .arg(mostStations));
        const Time now = m_clock.now();
        const auto [entry, added] = m_stations.try_emplace(topic->station, topic->station, CopyCursor(),
                                                           std::vector<Alarm>(), m_desk, now);
        try {
            entry->second.onMessage(topic->channel, payload, now);
            ask(entry->first, entry->second, now);
        } catch (const Error& error) {
            // Nonsense alone makes no station.
            if (added)
                m_stations.erase(entry);
            else
                entry->second.onRefused(text, error.message(), now);
        }
    }

    void ask(const QString& name, RemoteStation& station, Time now)
    {
        for (const Request& each : station.takeRequests(now))
            request(name, each);
    }

    void handOn(const Topic& topic, const QByteArray& payload)
    {
        // The viewer sees the gap in the batches' sequence, and asks for the state.
        if (m_owner.m_bytesWaiting > mostBytesWaiting)
            return;
        m_owner.m_bytesWaiting += payload.size() + messageOverhead;
        QMetaObject::invokeMethod(&m_owner, [&owner = m_owner, topic, payload] {
            owner.m_bytesWaiting -= payload.size() + messageOverhead;
            emit owner.linkMessage(topic, payload);
        });
    }

    void onTick()
    {
        const Time now = m_clock.now();
        const auto views = std::make_shared<std::vector<StationView>>();
        for (auto& [name, station] : m_stations) {
            if (m_client.isConnected()) {
                station.advance(now);
                ask(name, station, now);
            }
            if (!station.isForgotten())
                views->push_back(station.view());
        }
        if (m_owner.m_viewWaiting.exchange(true))
            return;
        QMetaObject::invokeMethod(&m_owner, [&owner = m_owner, views] {
            owner.m_stations = views;
            owner.m_viewWaiting = false;
            emit owner.stationsChanged();
        });
    }

    ControlRoom& m_owner;
    AlarmDesk& m_desk;
    const Clock m_clock;
    MqttClient m_client;
    QTimer m_tick;
    std::map<QString, RemoteStation> m_stations;
    std::set<QByteArray> m_watched;
};

ControlRoom::ControlRoom(Station& station, const QString& password) : BrokerSession(station, password)
{
    m_thread = std::make_unique<WorkerThread<Worker>>(
        "broker", [this, &desk = station.desk(), folder = station.dataFolder(), clock = clock()] {
            return std::make_unique<Worker>(*this, desk, folder, clock);
        });
}

ControlRoom::~ControlRoom()
{
    m_thread.reset();
}

void ControlRoom::watch(const QString& station, const QString& link, bool on)
{
    m_thread->post([station, link, on](Worker& worker) { worker.watch(station, link, on); });
}

void ControlRoom::request(const QString& station, const Request& request)
{
    m_thread->post([station, request](Worker& worker) { worker.request(station, request); });
}

void ControlRoom::forget(const QString& station)
{
    m_thread->post([station](Worker& worker) { worker.forget(station); });
}

} // namespace fieldwatch::remote
