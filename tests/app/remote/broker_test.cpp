#include "app/remote/remote_link.h"
#include "tests/app/cli/cli_process.h"
#include "tests/app/remote/broker_rig.h"

#include <QJsonDocument>

namespace fieldwatch::testing {

class BrokerTest : public QObject {
    Q_OBJECT

    static bool hasCopied(const BrokerSite& room, const BrokerSite& station)
    {
        return eventually([&] {
            return linesOf(room.journal(), station.site.broker->station) == linesOf(station.journal());
        });
    }

    static bool lists(const BrokerSite& site, Category category, std::size_t count)
    {
        return eventually([&] { return site.alarms(category).size() == count; });
    }

    static bool is(const BrokerSite& room, const QString& station, remote::Liveness liveness)
    {
        return eventually([&] {
            const auto view = room.viewOf(station);
            return view && view->liveness == liveness;
        });
    }

    static bool isPolling(const BrokerSite& site)
    {
        return eventually([&] { return site.station->links().front()->status().counters.frames > 10; });
    }

private slots:
    void anyClientCanReadTheStatusEventsAndPointsOfAHeadlessStation()
    {
        const Broker broker;
        const BrokerPeer peer(broker.config(), "fieldwatch/#");
        QProcess plain;
        const QTemporaryDir data;
        CliProcess cli({"run",
                        "--protocol",
                        "fire",
                        "--role",
                        "master",
                        "--port",
                        "simulator",
                        "--scenario",
                        "fire",
                        "--set",
                        "panels=1",
                        "--set",
                        "reply-timeout=2000",
                        "--data",
                        data.path(),
                        "--json",
                        "--mqtt",
                        broker.address(),
                        "--station",
                        "north"});
        QVERIFY(eventually([&] {
            return std::ranges::any_of(
                peer.on("fieldwatch/north/points/fire"), [](const QByteArray& payload) {
                    return QJsonDocument::fromJson(payload)["points"]["input/1/7/2"] == "fire";
                });
        }));
        QCOMPARE(cli.terminate(), 0);
        QVERIFY(eventually([&] { return peer.on("fieldwatch/north/status").size() == 2; }));
        QCOMPARE(peer.on("fieldwatch/north/status"), (std::vector<QByteArray>{"online", "offline"}));
        std::vector<QJsonObject> published;
        for (const QByteArray& payload : peer.on("fieldwatch/north/events")) {
            QJsonObject& event = published.emplace_back(QJsonDocument::fromJson(payload).object());
            QCOMPARE(event["id"].toInteger(), std::ssize(published));
            event.remove("journal");
        }
        QVERIFY(!published.empty());
        QCOMPARE(published, cli.json());

        plain.start("mosquitto_sub", {"-h", "127.0.0.1", "-p", QString::number(broker.port()), "-C", "1",
                                      "-t", "fieldwatch/+/status"});
        QVERIFY(plain.waitForFinished(patience));
        QCOMPARE(plain.readAll(), "offline\n");
    }

    void killingTheBrokerInAnAlarmStormLosesAndRepeatsNothing()
    {
        constexpr std::size_t fires = 254 * 4;
        Broker broker;
        const BrokerSite room(broker.config());
        const BrokerSite north(broker.config("north"), {BrokerSite::fireLink(254)});
        QVERIFY(is(room, "north", remote::Liveness::Online) && isPolling(north));
        north.inject("storm on");
        QVERIFY(eventually([&] { return !room.alarms(Category::Fire).empty(); }));
        // Whatever is sent to a frozen broker dies with it.
        broker.freeze(true);
        QVERIFY(lists(north, Category::Fire, fires));
        broker.kill();
        QVERIFY(lists(room, Category::System, 1));
        north.inject("storm off");
        broker.start();
        QVERIFY(north.connects());
        broker.kill();
        broker.start();
        QVERIFY(
            eventually([&] { return std::ranges::none_of(north.alarms(Category::Fire), &Alarm::present); }));
        QVERIFY(north.connects() && hasCopied(room, north));
        QVERIFY(north.journal().size() > 2 * fires);
        QVERIFY(eventually([&] {
            const auto alarms = room.alarms(Category::Fire);
            return alarms.size() == fires && std::ranges::all_of(alarms, &Alarm::latched);
        }));
    }

    void aControlRoomThatComesBackLaterFetchesWhatTheBrokerDidNotKeep()
    {
        Broker broker;
        BrokerSite room(broker.config());
        const BrokerSite north(broker.config("north"));
        north.note("before");
        QVERIFY(hasCopied(room, north));
        room.stop();
        broker.kill();
        for (int count = 0; count < 700; ++count)
            north.note(QString::number(count));
        broker.start();
        const BrokerPeer peer(broker.config(), "fieldwatch/north/summary");
        QVERIFY(eventually([&] { return peer.messages.size() >= 2; }));
        room.start();
        north.note("after");
        QVERIFY(hasCopied(room, north));
    }

    void aRestartedStationSendsWhatItCouldNotSendBefore()
    {
        Broker broker;
        BrokerSite north(broker.config("north"));
        north.note("delivered");
        QVERIFY(north.connects());
        north.stop();
        broker.kill();
        north.start();
        north.note("stranded");
        north.stop();
        broker.start();
        const BrokerPeer peer(broker.config(), "fieldwatch/north/events");
        north.start();
        north.note("last");
        QVERIFY(eventually(
            [&] { return !peer.messages.empty() && peer.messages.back().second.contains("last"); }));
        QStringList texts;
        for (const auto& message : peer.messages)
            texts << QJsonDocument::fromJson(message.second)["text"].toString();
        QCOMPARE(texts.count("stranded"), 1);
        QCOMPARE(texts.count("delivered"), 0);
    }

    void aKilledStationIsOneAlarmAndItsFireStands()
    {
        const Broker broker;
        const BrokerSite room(broker.config());
        const QTemporaryDir data;
        const QStringList arguments{"run",
                                    "--protocol",
                                    "fire",
                                    "--role",
                                    "master",
                                    "--port",
                                    "simulator",
                                    "--scenario",
                                    "fire",
                                    "--set",
                                    "panels=1",
                                    "--set",
                                    "reply-timeout=2000",
                                    "--data",
                                    data.path(),
                                    "--mqtt",
                                    broker.address(),
                                    "--station",
                                    "동관/1+#"};
        CliProcess first(arguments);
        QVERIFY(lists(room, Category::Fire, 1));
        first.kill();
        QVERIFY(is(room, "동관/1+#", remote::Liveness::Offline));
        QCOMPARE(room.alarms(Category::Communication).size(), 1);
        QCOMPARE(room.alarms(Category::Fire).at(0).link, "[동관/1+#] fire");
        QVERIFY(room.alarms(Category::Fire).at(0).present);

        const CliProcess second(arguments);
        QVERIFY(is(room, "동관/1+#", remote::Liveness::Online));
        QVERIFY(!room.alarms(Category::Communication).at(0).present);
        QVERIFY(eventually(
            [&] { return linesOf(room.journal(), "동관/1+#") == linesOf(journalIn(data.path())); }));
    }

    void aReplacedJournalStartsAgainFromOne()
    {
        const Broker broker;
        const BrokerSite room(broker.config());
        QStringList expected;
        for (const QString text : {"old", "new"}) {
            const BrokerSite north(broker.config("north"));
            north.note(text);
            QCOMPARE(north.journal().at(0).id, 1);
            expected << linesOf(north.journal());
            QVERIFY(eventually([&] { return linesOf(room.journal(), "north") == expected; }));
        }
        QVERIFY(std::ranges::any_of(room.journal(),
                                    [](const Event& event) { return event.text.contains("new journal"); }));
    }

    void aLateControlRoomGetsTheStandingAlarmsAndKeepsItsAcknowledgement()
    {
        const Broker broker;
        const BrokerSite north(broker.config("north"), {BrokerSite::fireLink()});
        QVERIFY(north.connects() && isPolling(north));
        north.inject("fire input/1/7/2 on");
        QVERIFY(lists(north, Category::Fire, 1));
        BrokerSite room(broker.config());
        QVERIFY(lists(room, Category::Fire, 1) && hasCopied(room, north));
        room.station->acknowledge(room.alarms(Category::Fire));
        room.stop();
        room.start();
        QVERIFY(eventually([&] {
            const auto fires = room.alarms(Category::Fire);
            return fires.size() == 1 && !fires[0].unconfirmed;
        }));
        QVERIFY(room.alarms(Category::Fire)[0].acknowledged);
        QVERIFY(!north.alarms(Category::Fire)[0].acknowledged);
    }

    void aFrozenBrokerStopsNoPollingAndTheFramesThatGaveWayAreCounted()
    {
        Broker broker;
        const BrokerSite room(broker.config());
        const BrokerSite north(broker.config("north"), {BrokerSite::fireLink()});
        QVERIFY(room.connects() && north.connects());
        remote::RemoteLink link("fire", room.protocols);
        const QObject listener;
        connect(&room.room(), &remote::ControlRoom::linkMessage, &listener,
                [&](const remote::Topic& topic, const QByteArray& payload) {
                    if (topic.channel == remote::Channel::Setup)
                        link.onSetup(payload, room.station->now());
                    else
                        link.onBatch(payload, room.station->now());
                });
        room.room().watch("north", "fire", true);
        const auto follows = [&](const std::function<bool()>& done) {
            return eventually([&] {
                if (const auto request = link.takeRequest(room.station->now()))
                    room.room().request("north", *request);
                return link.isCurrent(room.station->now()) && done();
            });
        };
        QVERIFY(follows([&] { return toText(link.monitor()->point("input/1/7/2")) == u"normal"; }));

        broker.freeze(true);
        const Time frozenAt = north.station->now();
        north.inject("fire input/1/7/2 on");
        QVERIFY(eventually([&] { return north.station->links()[0]->status().lastHeard > frozenAt + 3s; }));
        QVERIFY(lists(north, Category::Fire, 1));
        broker.freeze(false);
        QVERIFY(follows([&] {
            return link.framesMissed() > 0 && toText(link.monitor()->point("input/1/7/2")) == u"fire";
        }));
        QVERIFY(lists(room, Category::Fire, 1) && hasCopied(room, north));
    }

    void aHeadlessControlRoomPrintsTheStationsEvents()
    {
        const Broker broker;
        const BrokerSite north(broker.config("north"));
        north.note("hello");
        const QTemporaryDir data;
        CliProcess cli(
            {"run", "--control-room", "--mqtt", broker.address(), "--data", data.path(), "--json"});
        QVERIFY(eventually([&] { return !cli.json().empty(); }));
        QCOMPARE(cli.terminate(), 0);
        QCOMPARE(cli.json()[0]["link"].toString(), "[north]");
        QCOMPARE(cli.json()[0]["text"].toString(), "hello");
    }
};

FIELDWATCH_TEST(BrokerTest)

} // namespace fieldwatch::testing

#include "broker_test.moc"
