#include "app/remote/remote_station.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

namespace fieldwatch::testing {

class RemoteStationTest : public QObject {
    Q_OBJECT

    struct Room {
        void alarms(std::int64_t sequence, bool whole, const std::vector<Alarm>& list)
        {
            station.onMessage(remote::Channel::Alarms, encode(remote::AlarmUpdate{sequence, whole, list}),
                              epoch);
        }
        void summary(Time now, std::int64_t alarmSequence = 0)
        {
            station.onMessage(remote::Channel::Summary,
                              encode(remote::Summary{.alarmSequence = alarmSequence}), now);
        }
        QStringList listed() const
        {
            QStringList lines;
            const AlarmDesk::Alarms all = desk.alarms();
            for (const Alarm& alarm : *all)
                lines << alarm.link + ' ' + alarm.key.source + ": " + describeState(alarm);
            return lines;
        }

        QTemporaryDir data;
        AlarmDesk desk{data.path(), [] { return epoch; }};
        remote::RemoteStation station{"north", {}, {}, desk, epoch};
    };

    static Alarm fire(const QString& source, Duration after = {})
    {
        return {.link = "tower", .key = {Category::Fire, source, "fire"}, .raisedAt = epoch + after};
    }

private slots:
    void aQuietStationIsOneAlarmUntilItIsHeardAgain()
    {
        Room room;
        room.summary(epoch);
        room.station.advance(epoch + 9s);
        QCOMPARE(room.listed(), QStringList());
        room.station.advance(epoch + 10s);
        room.station.onMessage(remote::Channel::Status, "offline", epoch + 15s);
        room.station.onMessage(remote::Channel::Status, "online", epoch + 16s);
        room.station.advance(epoch + 60s);
        QCOMPARE(room.listed(), QStringList{"[north] station: Unacknowledged"});
        room.summary(epoch + 61s);
        QCOMPARE(room.listed(), QStringList{"[north] station: Returned, unacknowledged"});
        QCOMPARE(room.station.view().liveness, remote::Liveness::Online);
    }

    void anOutageOfTheBrokerIsNotHeldAgainstAStation()
    {
        Room room;
        room.summary(epoch);
        room.station.onBrokerChange(epoch + 1h);
        room.station.advance(epoch + 1h + 9s);
        QCOMPARE(room.station.view().liveness, remote::Liveness::Awaited);
        QCOMPARE(room.listed(), QStringList());
    }

    void aMissedUpdateIsMadeGoodFromTheWholeList()
    {
        Room room;
        room.alarms(1, true, {remote::ended(fire("long ago", -1h)), fire("a"), fire("b")});
        QCOMPARE(room.listed(),
                 (QStringList{"[north] tower a: Unacknowledged", "[north] tower b: Unacknowledged"}));
        QVERIFY(room.station.takeRequests(epoch).empty());
        room.desk.acknowledge(*room.desk.alarms(), {"operator1", epoch});

        room.summary(epoch, 3);
        QCOMPARE(room.station.takeRequests(epoch),
                 std::vector{remote::Request{remote::Request::Want::Alarms}});
        room.alarms(4, true,
                    {remote::ended(fire("long ago", -1h)), fire("a"), remote::ended(fire("brief", 1s))});
        QCOMPARE(room.listed(), (QStringList{"[north] tower a: Acknowledged",
                                             "[north] tower brief: Returned, unacknowledged"}));
    }

    void anAlarmThatCameAgainUnseenNeedsANewAcknowledgement()
    {
        Room room;
        room.alarms(1, true, {fire("a")});
        room.desk.acknowledge(*room.desk.alarms(), {"operator1", epoch});
        room.alarms(2, false, {fire("a", 1min)});
        QCOMPARE(room.listed(), QStringList{"[north] tower a: Unacknowledged"});
    }

    void aForgottenStationRaisesNothingUntilItIsHeard()
    {
        Room room;
        room.alarms(1, true, {fire("a")});
        room.station.onMessage(remote::Channel::Status, "offline", epoch);
        room.desk.acknowledge(*room.desk.alarms(), {"operator1", epoch});
        room.station.forget(epoch);
        room.station.onMessage(remote::Channel::Status, "offline", epoch);
        QCOMPARE(room.listed(), QStringList());
        room.desk.flush();
        QVERIFY(
            remote::cursorFromText(Journal(room.data.path(), Journal::Access::Read).positions().at(0).text)
                .forgotten);
        room.summary(epoch);
        QVERIFY(!room.station.isForgotten());
    }

    void aFloodOfFaultsLeavesRoomForAFire()
    {
        const QTemporaryDir data;
        AlarmDesk desk(data.path(), [] { return epoch; });
        remote::RemoteStation station("north", {}, std::vector<Alarm>(40'000, remote::ended({})), desk,
                                      epoch);
        const Alarm fault{.key = {Category::Equipment, "one too many", {}}, .raisedAt = epoch};
        station.onMessage(remote::Channel::Alarms, encode(remote::AlarmUpdate{1, false, {fault, fire("a")}}),
                          epoch);
        QCOMPARE(desk.alarms()->size(), 1);
        QCOMPARE(desk.alarms()->front().key.category, Category::Fire);
        QCOMPARE(station.view().messagesRefused, 1);
    }
};

FIELDWATCH_TEST(RemoteStationTest)

} // namespace fieldwatch::testing

#include "remote_station_test.moc"
