#include "app/remote/uplink.h"

#include "app/remote/link_publisher.h"
#include "app/remote/outbox.h"
#include "protocols/core/error.h"

namespace fieldwatch::remote {

using namespace std::chrono_literals;

namespace {

constexpr std::chrono::milliseconds uplinkTick = 125ms;
/// In a storm, changes are gathered for this long.
constexpr std::chrono::milliseconds alarmPause = 20ms;
constexpr Duration summaryInterval = 2s;
constexpr Duration settlingInterval = 2s;
constexpr Duration shortestWholeListInterval = 1s;
constexpr Duration partingLimit = 3s;
constexpr std::size_t mostEventsUnderWay = 100;
constexpr std::size_t mostWaitingHistories = 16;

} // namespace

/// Sends, in this order of rank: alarms, events, the summary, events asked for again, and the links' traffic.
class Uplink::Worker : public QObject {
public:
    Worker(Uplink& owner, AlarmDesk& desk, const QString& dataFolder, Clock clock)
        : m_owner(owner), m_desk(desk), m_clock(clock), m_name(owner.login().broker.station),
          m_outbox(dataFolder), m_client(owner.login(), "fieldwatch-" + m_name.toUtf8(),
                                         MqttClient::Will{topicText({m_name, Channel::Status}), "offline"}),
          m_alarmSequence(clock.now().time_since_epoch() / 1ms)
    {
        connect(&m_client, &MqttClient::connected, this, &Worker::onConnected);
        connect(&m_client, &MqttClient::failed, this, &Worker::onFailed);
        connect(&m_client, &MqttClient::confirmed, this, &Worker::onConfirmed);
        connect(&m_client, &MqttClient::received, this,
                [this](const QByteArray&, const QByteArray& payload) { onRequest(payload); });
        // The journal's signals do not pass through the main thread, so a frozen window holds nothing up.
        connect(&desk, &AlarmDesk::changed, this, &Worker::sendAlarms);
        connect(&desk, &AlarmDesk::delayed, this, &Worker::sendAlarms);
        connect(&desk, &AlarmDesk::stored, this, [this] {
            sendAlarms();
            m_outbox.refresh();
            sendEvents();
        });
        m_alarmPause.setSingleShot(true);
        connect(&m_alarmPause, &QTimer::timeout, this, &Worker::sendAlarms);
        connect(&m_tick, &QTimer::timeout, this, &Worker::onTick);
        m_tick.start(uplinkTick);
    }

    Q_DISABLE_COPY_MOVE(Worker)

    ~Worker() override
    {
        disconnect(&m_client, &MqttClient::failed, this, nullptr);
        m_outbox.refresh();
        sendEvents();
        m_client.serveUntil([this] { return m_outbox.isEmpty() && m_underWay.empty(); }, partingLimit);
        publish(Channel::Status, "offline", MqttClient::Retain::Yes);
        if (m_client.serveUntil([this] { return !m_client.hasUnconfirmed(); }, partingLimit / 3)) {
            m_outbox.close();
            m_client.sayGoodbye();
        }
    }

    void setSite(const QString& name, const std::vector<LinkSetup>& setups)
    {
        m_site = name;
        for (const LinkSetup& setup : setups) {
            if (LinkPublisher* link = find(setup.name))
                link->setSetup(setup);
        }
    }

    void addLink(const std::shared_ptr<LinkFeed>& feed, const Protocol& protocol, const LinkSetup& setup)
    {
        m_links.emplace_back(feed, protocol, setup, m_clock.now());
    }

    void removeLink(const QString& name)
    {
        std::erase_if(m_links, [&name](const LinkPublisher& link) { return link.name() == name; });
    }

private:
    LinkPublisher* find(const QString& name)
    {
        const auto found = std::ranges::find(m_links, name, &LinkPublisher::name);
        return found == m_links.end() ? nullptr : &*found;
    }

    MqttClient::MessageId publish(Channel channel, const QByteArray& payload,
                                  MqttClient::Retain retain = MqttClient::Retain::No)
    {
        return m_client.publish(topicText({m_name, channel}), payload, retain);
    }

    void onConnected()
    {
        m_client.subscribe(topicText({m_name, Channel::Requests}), MqttClient::Delivery::AtMostOnce);
        m_greeting = publish(Channel::Status, "online", MqttClient::Retain::Yes);
        m_wholeListWanted = true;
        m_wholeListSent = {};
        for (LinkPublisher& link : m_links)
            link.startAfresh();
        m_outbox.refresh();
        sendAlarms();
        sendSummary();
        sendEvents();
    }

    void onFailed(const QString& problem)
    {
        m_underWay.clear();
        m_histories.clear();
        m_outbox.rewind();
        m_owner.report(problem);
    }

    void onConfirmed(MqttClient::MessageId id, bool allowed)
    {
        const auto event = std::ranges::find(m_underWay, id, &UnderWay::message);
        const bool greeting = id == m_greeting;
        if (!allowed && (greeting || event != m_underWay.end()))
            return m_client.fail(
                Uplink::tr(
                    "The broker %1 does not let this user publish as station \"%2\". Check its access rules.")
                    .arg(m_owner.login().broker.address(), m_name));
        if (greeting) {
            m_greeting = 0;
            m_owner.report({});
        }
        if (event != m_underWay.end())
            event->message = 0;
        for (; !m_underWay.empty() && m_underWay.front().message == 0; m_underWay.pop_front())
            m_outbox.confirm(m_underWay.front().event);
        if (m_underWay.size() <= mostEventsUnderWay / 2)
            sendEvents();
        sendHistory();
    }

    void onRequest(const QByteArray& payload)
    {
        Request request;
        try {
            request = parseRequest(payload);
        } catch (const Error&) {
            // Journalling it would let whoever sent it fill the journal.
            return;
        }
        LinkPublisher* link = find(request.link);
        switch (request.want) {
        case Request::Want::Events:
            if (m_histories.size() < mostWaitingHistories &&
                std::ranges::find(m_histories, request.range) == m_histories.end())
                m_histories.push_back(request.range);
            return sendHistory();
        case Request::Want::Alarms: m_wholeListWanted = true; return sendAlarms();
        case Request::Want::Setup: return link ? link->wantSetup() : void();
        case Request::Want::State: return link ? link->wantState() : void();
        }
    }

    void sendAlarms()
    {
        // Under congestion the changes wait in the desk's list, where they take no more room.
        if (!m_client.isConnected() || m_alarmPause.isActive() ||
            (m_client.isUnconfirmed(m_alarmUpdate) && m_client.isCongested()))
            return;
        const Time now = m_clock.now();
        const AlarmDesk::Alarms alarms = m_desk.alarms();
        const bool whole = m_wholeListWanted && now - m_wholeListSent >= shortestWholeListInterval;
        const AlarmDesk::Alarms before = std::exchange(m_alarms, alarms);
        if (!whole && before == alarms)
            return;
        AlarmUpdate update{m_alarmSequence + 1, whole, whole ? *alarms : changedAlarms(*before, *alarms)};
        // A control room has its own alarm for a station that it cannot hear.
        std::erase_if(update.alarms, [](const Alarm& alarm) {
            return alarm.link.isEmpty() && alarm.key.source == brokerAlarm;
        });
        if (!whole && update.alarms.empty())
            return;
        if (update.alarms.size() > mostAlarms) {
            std::ranges::sort(update.alarms, moreUrgent);
            update.alarms.resize(mostAlarms);
        }
        if (whole) {
            m_wholeListWanted = false;
            m_wholeListSent = now;
        }
        ++m_alarmSequence;
        m_alarmUpdate = publish(Channel::Alarms, encode(update));
        m_alarmPause.start(alarmPause);
    }

    void sendEvents()
    {
        if (!m_client.isConnected())
            return;
        for (const Event& event : m_outbox.take(mostEventsUnderWay - m_underWay.size())) {
            const auto message = publish(Channel::Events, encode(StationEvent{m_outbox.journalId(), event}));
            if (message == 0)
                return m_client.fail(Uplink::tr("The connection to the broker %1 was lost.")
                                         .arg(m_owner.login().broker.address()));
            m_underWay.push_back({message, event.id});
        }
    }

    void sendHistory()
    {
        for (; !m_histories.empty() && !m_client.isCongested(); m_histories.pop_front()) {
            if (const auto history = m_outbox.history(m_histories.front()))
                publish(Channel::History, encode(*history));
        }
    }

    void sendSummary()
    {
        Summary summary{m_site, m_outbox.journalId(), m_outbox.lastEvent(), m_alarmSequence};
        for (const LinkPublisher& link : m_links)
            summary.links.push_back(link.summary());
        m_summary = publish(Channel::Summary, encode(summary));
        m_summarySent = m_clock.now();
    }

    void onTick()
    {
        const Time now = m_clock.now();
        sendAlarms();
        sendEvents();
        sendHistory();
        // The links take turns at going first, so that a busy one cannot crowd the others out for good.
        m_turn += m_client.isCongested() ? 0 : 1;
        for (std::size_t index = 0; index < m_links.size(); ++index) {
            LinkPublisher& link = m_links[(m_turn + index) % m_links.size()];
            const bool room = m_client.isConnected() && m_outbox.isEmpty() && !m_client.isCongested();
            for (const Outgoing& message : link.step(now, room))
                m_client.publish(topicText({m_name, message.channel, link.name()}), message.payload);
            if (link.takeContactChange())
                m_summarySent = {};
        }
        if (m_client.isConnected() && now - m_summarySent >= summaryInterval &&
            !m_client.isUnconfirmed(m_summary)) {
            m_outbox.refresh();
            sendEvents();
            sendSummary();
        }
        if (m_client.isConnected() && now - m_settled >= settlingInterval) {
            m_outbox.settle();
            m_settled = now;
        }
    }

    struct UnderWay {
        /// Zero once it is confirmed.
        MqttClient::MessageId message = 0;
        EventId event = 0;
    };

    Uplink& m_owner;
    AlarmDesk& m_desk;
    const Clock m_clock;
    const QString m_name;
    QString m_site;
    Outbox m_outbox;
    MqttClient m_client;
    QTimer m_tick;
    QTimer m_alarmPause;
    std::vector<LinkPublisher> m_links;
    std::size_t m_turn = 0;
    std::deque<UnderWay> m_underWay;
    std::deque<IdRange> m_histories;
    AlarmDesk::Alarms m_alarms = std::make_shared<const std::vector<Alarm>>();
    std::int64_t m_alarmSequence;
    bool m_wholeListWanted = true;
    Time m_wholeListSent{};
    Time m_summarySent{};
    Time m_settled{};
    MqttClient::MessageId m_greeting = 0;
    MqttClient::MessageId m_summary = 0;
    MqttClient::MessageId m_alarmUpdate = 0;
};

Uplink::Uplink(Station& station, const QString& password)
    : BrokerSession(station, password), m_station(station)
{
    m_thread = std::make_unique<WorkerThread<Worker>>(
        "broker", [this, &desk = station.desk(), folder = station.dataFolder(), clock = clock()] {
            return std::make_unique<Worker>(*this, desk, folder, clock);
        });
    const auto describeSite = [this] {
        std::vector<LinkSetup> setups;
        for (const auto& link : m_station.links())
            setups.push_back(link->config().setup);
        m_thread->post(
            [name = m_station.site().name, setups](Worker& worker) { worker.setSite(name, setups); });
    };
    for (const auto& link : station.links())
        addLink(link.get());
    describeSite();
    connect(&station, &Station::siteChanged, this, describeSite);
    connect(&station, &Station::linkAdded, this, &Uplink::addLink);
    connect(&station, &Station::linkRemoving, this, [this](const Link* link) {
        m_thread->post([name = link->name()](Worker& worker) { worker.removeLink(name); });
    });
}

Uplink::~Uplink()
{
    for (const auto& link : m_station.links())
        link->setTap(nullptr);
    m_station.desk().flush();
    m_thread.reset();
}

void Uplink::addLink(Link* link)
{
    const auto feed = std::make_shared<LinkFeed>();
    link->setTap(feed);
    m_thread->post([feed, &protocol = link->protocol(), setup = link->config().setup](Worker& worker) {
        worker.addLink(feed, protocol, setup);
    });
}

} // namespace fieldwatch::remote
