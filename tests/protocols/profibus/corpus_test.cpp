#include "tests/protocols/profibus/profibus_testing.h"

#include <random>

namespace fieldwatch::testing {

class ProfibusCorpusTest : public QObject {
    Q_OBJECT

    static Bytes streamOf(const QString& file, const std::function<Bytes()>& noise)
    {
        Bytes stream;
        for (const Bytes& frame : corpusFrames(file)) {
            append(stream, noise());
            append(stream, frame);
        }
        return stream;
    }

private slots:
    void init() { REQUIRE_CORPUS(); }

    void showsTheSlave_data()
    {
        QTest::addColumn<QString>("master");
        QTest::addColumn<QString>("slave");
        QTest::addColumn<QString>("ident");
        QTest::addColumn<QString>("state");
        QTest::newRow("et200s_ident80e0_startup.hex") << "1"
                                                      << "8" << QString::number(0x80E0) << "exchanging";
        QTest::newRow("et200s_ident806a_issue26.hex") << "2"
                                                      << "5" << QString::number(0x806A) << "starting";
        QTest::newRow("festo_cpv_ident0a35_issue19.hex") << "2"
                                                         << "8" << QString::number(0x0A35) << "exchanging";
        QTest::newRow("festo_cpv_rs_reply_issue19.hex") << ""
                                                        << "8"
                                                        << "(absent)"
                                                        << "waiting-for-parameters";
    }

    void showsTheSlave()
    {
        QFETCH(QString, master);
        QFETCH(QString, slave);
        QFETCH(QString, ident);
        QFETCH(QString, state);
        const QString file = QTest::currentDataTag();

        QStringList expected;
        for (const Bytes& frame : corpusFrames(file))
            expected << toSpacedHex(frame);
        const Bytes clean = streamOf(file, [] { return Bytes(); });
        QCOMPARE(decodeAll(*profibusEngine(), clean).lines(), expected);
        QCOMPARE(chunkingFault(*profibusEngine(), clean), "");

        std::vector<Bytes> streams{clean};
        for (const char* noise :
             {"E5", "DC", "DC 63 64", "00 DC 02 63 FF", "68", "10", "A2", "68 F0 F0 68", "00 E5 FF"})
            streams.push_back(streamOf(file, [noise] { return hex(noise); }));
        std::mt19937 random(3);
        for (int round = 0; round < 100; ++round) {
            streams.push_back(streamOf(file, [&random] {
                Bytes noise(random() % 20);
                for (std::uint8_t& byte : noise)
                    byte = random() % 8 == 0 ? 0xDC : std::uint8_t(random());
                return noise;
            }));
        }
        for (const Bytes& stream : streams) {
            BusListener listener;
            listener.read(stream);
            const QByteArray context = toSpacedHex(stream).toLatin1();
            QCOMPARE(listener.point("station/" + slave + "/kind"), "slave");
            QCOMPARE(listener.point("station/" + slave + "/ident"), ident);
            QCOMPARE(listener.point("station/" + slave + "/state"), state);
            QCOMPARE(listener.point("station/" + master + "/kind"), master.isEmpty() ? "(absent)" : "master");
            QVERIFY2(listener.bus().liveList().stations().size() == (master.isEmpty() ? 1U : 2U), context);
            QVERIFY2(listener.bus().token().ring().empty(), context);
            QVERIFY2(listener.alarms().isEmpty(), context);
        }
    }

    void namesTheServicesOfARealStartUp()
    {
        const auto engine = profibusEngine();
        const std::vector<Bytes> stored = corpusFrames("et200s_ident80e0_startup.hex");
        std::vector<Frame> earlier;
        QStringList summaries;
        for (const Bytes& bytes : stored) {
            summaries << engine->dissect({.bytes = bytes}, earlier).summary;
            earlier.push_back({.bytes = bytes});
        }
        QCOMPARE(summaries[0], "Global_Control request: operate, all groups");
        QCOMPARE(summaries[2], "Slave_Diag reply: ident 0x80E0: needs parameters; not ready");
        QCOMPARE(summaries[4], "Get_Cfg reply: 00 10 10 (2 B in)");
        QCOMPARE(summaries[5],
                 "Set_Prm request: lock, ident 0x80E0, watchdog 1950 ms, 25 B of user parameters");
        QCOMPARE(summaries[6], "Set_Prm received (short acknowledgement)");
        QCOMPARE(summaries[10], "Slave_Diag reply: ident 0x80E0: has no valid data yet; watchdog on");
        QCOMPARE(summaries[18], "Slave_Diag reply: ident 0x80E0: ready; watchdog on");
    }
};

FIELDWATCH_TEST(ProfibusCorpusTest)

} // namespace fieldwatch::testing

#include "corpus_test.moc"
