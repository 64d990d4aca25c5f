#include "protocols/eis/link/message.h"
#include "protocols/eis/type_a/procedure.h"
#include "tests/protocols/eis/eis_testing.h"

#include <random>

namespace fieldwatch::testing {

class ListenerTest : public QObject {
    Q_OBJECT

    using End = LoneEnd<eis::EisProtocol>;

    static QString fieldOf(const Dissection& dissection, const QString& key)
    {
        return pointText(keyedFields(dissection), key);
    }

private slots:
    void switchByteFollowsFigureSix_data()
    {
        QTest::addColumn<QString>("frame");
        QTest::addColumn<bool>("alarms");
        QTest::newRow("normal") << "02 07 00 21 00 01 00 15 C5 AE 60 03" << false;
        QTest::newRow("reverse") << "02 07 00 21 00 01 00 15 02 3F E2 03" << false;
        QTest::newRow("moving-to-normal") << "02 07 00 21 00 01 00 15 10 53 E2 03" << false;
        QTest::newRow("moving-to-reverse") << "02 07 00 21 00 01 00 15 20 F3 E2 03" << false;
        QTest::newRow("undetected") << "02 07 00 21 00 01 00 15 00 30 62 03" << false;
        QTest::newRow("fault") << "02 07 00 21 00 01 00 15 09 06 62 03" << true;
        QTest::newRow("invalid by NP and RP") << "02 07 00 21 00 01 00 15 03 3A 62 03" << true;
        QTest::newRow("invalid by MN and MR") << "02 07 00 21 00 01 00 15 30 90 62 03" << true;
    }

    void switchByteFollowsFigureSix()
    {
        QFETCH(QString, frame);
        QFETCH(bool, alarms);
        End tap(Role::Listen, withDemoStation());
        QCOMPARE(tap.end.point("switch/21"), "unknown");
        QCOMPARE(tap.answerTo(frame), "");
        QCOMPARE(tap.end.point("switch/21"), QString(QTest::currentDataTag()).section(' ', 0, 0));
        QCOMPARE(alarmLines(tap.end), alarms ? QStringList{"raised equipment switch/21"} : QStringList());
    }

    void portsOfATapMayBeSwapped()
    {
        for (const Direction ldts : {Direction::Inbound, Direction::Outbound}) {
            End tap(Role::Listen);
            const Direction eis = ldts == Direction::Inbound ? Direction::Outbound : Direction::Inbound;
            Pipeline& pipeline = tap.end.pipeline();
            // Full duplex: the two directions' bytes overlap.
            const Bytes request = hex("02 08 05 50 00 07 31 32 30 31 31 C0 03");
            pipeline.receive(ByteView(request).first(4), epoch, ldts);
            pipeline.receive(hex("02 07 04 21 00 03 00 07 01 75 A2 03"), epoch + 1ms, eis);
            pipeline.receive(ByteView(request).subspan(4), epoch + 2ms, ldts);
            QCOMPARE(tap.end.point("track/7/train"), "(absent)");
            pipeline.receive(hex("02 02 05 41 AD 9F 03"), epoch + 9ms, eis);
            QCOMPARE(tap.end.point("track/7"), "occupied");
            QCOMPARE(tap.end.point("track/7/train"), "1201");
        }
    }

    void aRepeatedControlIsJournalledOnce()
    {
        End tap(Role::Listen);
        tap.answerTo(
            "02 06 05 30 01 00 15 02 EA FC 03 02 02 05 51 CE 1F 03 02 06 05 30 01 00 15 02 EA FC 03 02 02 05 41 AD 9F 03 02 06 05 30 01 00 15 02 EA FC 03 02 02 05 41 AD 9F 03");
        QCOMPARE(tap.end.conditionLines(), QStringList{"noted operator switch/21"});
        QCOMPARE(tap.end.point("link/retransmissions"), "2");
        QCOMPARE(tap.end.point("link/naks"), "1");
    }

    void aMissedReplyIsFlaggedUntilTheNextFullImage()
    {
        End tap(Role::Listen);
        tap.answerTo(
            "02 02 05 41 AD 9F 03 02 02 07 41 AE 13 03 02 07 08 11 01 01 00 15 01 FE EA 03 02 07 0A 11 00 01 00 16 01 A6 E2 03");
        QCOMPARE(alarmLines(tap.end), QStringList{"raised communication link"});
        tap.answerTo("02 07 0B 11 01 01 00 15 01 CE E9 03 02 07 0C 11 00 01 00 16 01 C6 E4 03");
        QCOMPARE(alarmLines(tap.end).last(), "cleared communication link");
    }

    void aDeadLineIsOneAlarmAndKeepsTheLastValues()
    {
        End tap(Role::Listen);
        tap.answerTo("02 0B 00 21 00 01 00 15 20 01 00 16 01 D6 C6 03");
        QCOMPARE(tap.after(1h), "");
        QCOMPARE(alarmLines(tap.end), QStringList{"raised communication link"});
        QCOMPARE(tap.end.point("switch/22"), "normal");
        QCOMPARE(stationMonitor(tap.end).contact(), eis::Contact::Lost);
        QCOMPARE(stationMonitor(tap.end).presence({Category::Equipment, "switch/22", "invalid"}),
                 Presence::Unknown);
    }

    void aLostPortRaisesNothingMore()
    {
        End tap(Role::Listen);
        tap.answerTo("02 07 00 21 00 01 00 15 00 30 62 03");
        tap.end.pipeline().linkDown(tap.line.now());
        tap.after(1h);
        QCOMPARE(alarmLines(tap.end), QStringList());
    }

    void bitNamesAndPositionsAreSettings()
    {
        End tap(Role::Listen, {{"switch-bits", "RWK=RP,,,heater,,,,NWK=NP"}});
        tap.answerTo("02 0B 00 21 00 01 00 15 88 09 00 05 AA EC 3F 03");
        QCOMPARE(tap.end.point("switch/21"), "normal");
        QCOMPARE(tap.end.point("switch/21/NWK"), "true");
        QCOMPARE(tap.end.point("switch/21/heater"), "true");
        QCOMPARE(tap.end.point("switch/21/LK"), "(absent)");
        QCOMPARE(tap.end.point("kind-9/5/byte"), "170");
        QVERIFY(errorOf([] {
                    End(Role::Listen, {{"switch-bits", "a=NP,b=NP"}});
                }).contains("switch-bits: \"b\" repeats"));
        QVERIFY(errorOf([] {
                    End(Role::Listen, {{"track-bits", "a=NP"}});
                }).contains("occupied, route-locked, fault"));
    }

    void framesAreNamed()
    {
        End tap(Role::Listen, withDemoStation());
        const auto dissect = [&tap](const QString& bytes) {
            return tap.end.engine().dissect(decodeAll(tap.end.engine(), hex(bytes)).frames.at(0).view(), {});
        };
        QCOMPARE(dissect("02 0B 7F 21 00 01 00 15 05 03 00 05 01 9A E6 03").summary,
                 "Update #7F: Switch 21 normal, locked; Track 1T occupied");
        QCOMPARE(dissect("02 06 03 30 04 00 02 01 E5 5A 03").summary, "Control #03: Route 1A-2T set");
        QCOMPARE(dissect("02 06 03 30 04 00 02 01 E5 5A 03").source, "LDTS");
        QCOMPARE(fieldOf(dissect("02 08 02 40 1A 01 05 12 1E 00 07 66 03"), "clock"), "2026-01-05 18:30:00");
        QCOMPARE(fieldOf(dissect("02 06 02 50 00 01 4B 31 54 55 03"), "train"), "K1");
        QCOMPARE(fieldOf(dissect("02 03 02 31 00 28 9A 03"), "mode"), "local");
        QCOMPARE(dissect("02 03 02 60 00 2E 7C 03").summary, "Type 0x60 #02: not understood");
        QCOMPARE(dissect("02 02 00 20 A0 18 03").summary, "CRC is 0x18A0, but should be 0x00E8");
    }

    void aGoodFrameSurvivesABrokenOneBeforeIt()
    {
        End tap(Role::Listen);
        QCOMPARE(decodeAll(tap.end.engine(), hex("02 06 01 30 02 02 01 20 EB 86 03 02 02 02 02 20 EB 8C 03"))
                     .lines(),
                 QStringList({"bad-check: 02 06 01 30", "02 02 01 20 EB 86 03", "bad-end: 02",
                              "02 02 02 20 EB 8C 03"}));
    }

    void anyBytesAreCutAlikeAndNamedWithinTheirFrames()
    {
        const eis::EisProtocol standard;
        const eis::TypeAProtocol typeA;
        const eis::TypeBProtocol typeB;
        const Bytes likely = hex("00 00 00 00 02 02 03 10 10 03 FF FF 11 21 41 45 44 05 83");
        std::mt19937 random(11);
        Bytes stream;
        for (int piece = 0; piece < 600; ++piece) {
            Bytes body(2 + random() % 14);
            std::ranges::generate(body, [&] {
                return random() % 4 == 0 ? std::uint8_t(random()) : likely[random() % likely.size()];
            });
            append(stream, piece % 3 == 0   ? body
                           : piece % 3 == 1 ? eis::usualFraming.build(body)
                                            : eis::buildBlock(body));
        }
        for (const Protocol* protocol : std::initializer_list<const Protocol*>{&standard, &typeA, &typeB}) {
            const auto engine = protocol->configure(protocol->defaultSetup());
            QCOMPARE(chunkingFault(*engine, stream), "");
            const auto monitor = engine->makeMonitor();
            ConditionLog conditions;
            for (const StoredFrame& stored : decodeAll(*engine, stream).frames) {
                monitor->onFrame(stored.view(), conditions);
                const Dissection dissection = engine->dissect(stored.view(), {});
                QVERIFY(!dissection.summary.isEmpty());
                for (const Field& field : dissection.fields)
                    QVERIFY(field.range.offset + field.range.length <= stored.view().bytes.size());
            }
            for (const Point& point : monitor->points())
                QVERIFY2(monitor->point(point.name) == point.value, qPrintable(point.name));
        }
    }

    void stateIsBounded()
    {
        End tap(Role::Listen);
        for (unsigned number = 0; number < 5000; ++number)
            tap.line.inject(eis::usualFraming.build(
                Bytes{0, 0x21, 0, 3, std::uint8_t(number >> 8), std::uint8_t(number), 0}));
        QCOMPARE(stationMonitor(tap.end).image().all().size(), 4096U);
        QCOMPARE(tap.end.conditions.size(), 1U);
    }
};

FIELDWATCH_TEST(ListenerTest)

} // namespace fieldwatch::testing

#include "listener_test.moc"
