#include "protocols/registry.h"
#include "tests/protocols/all/sample_traffic.h"
#include "tests/support/engine_checks.h"
#include "tests/support/testing.h"

#include <random>

namespace fieldwatch::testing {

class SavedStateTest : public QObject {
    Q_OBJECT

    static QStringList inFull(const ConditionLog& log)
    {
        QStringList lines = linesOf(log.conditions);
        for (qsizetype index = 0; const Condition& it : log.conditions)
            lines[index++] +=
                QStringList{it.key.kind, toIsoText(it.time),        keyOf(it.priority),
                            it.text,     QString::number(it.frame), it.latching ? "latching" : ""}
                    .join(' ');
        return lines;
    }

    const std::vector<SampleTraffic>& trafficOf(const QString& protocol)
    {
        if (!m_traffic.contains(protocol))
            m_traffic[protocol] = sampleTraffic(m_protocols.get(protocol), 1);
        return m_traffic[protocol];
    }

    /// The state with most of the faults behind it.
    static Bytes lateState(const SampleTraffic& traffic)
    {
        const auto monitor = traffic.engine->makeMonitor();
        ConditionLog ignored;
        for (const LineEnd::Entry& entry : std::span(traffic.entries).first(traffic.entries.size() * 3 / 4))
            fold(*monitor, entry, ignored);
        return monitor->save();
    }

    void addProtocols() const
    {
        QTest::addColumn<QString>("protocol");
        for (const auto& protocol : m_protocols.all())
            QTest::newRow(qPrintable(protocol->id())) << protocol->id();
    }

    ProtocolRegistry m_protocols;
    std::map<QString, std::vector<SampleTraffic>> m_traffic;

private slots:
    void aRestoredMonitorFoldsOnLikeTheOriginal_data() { addProtocols(); }
    void aRestoredMonitorFoldsOnLikeTheOriginal()
    {
        QFETCH(QString, protocol);
        for (const SampleTraffic& traffic : trafficOf(protocol)) {
            std::mt19937 random(7);
            const auto original = traffic.engine->makeMonitor();
            auto relayed = traffic.engine->makeMonitor();
            ConditionLog expected;
            ConditionLog found;
            for (const LineEnd::Entry& entry : traffic.entries) {
                const std::size_t conditionsBefore = expected.conditions.size();
                fold(*original, entry, expected);
                fold(*relayed, entry, found);
                const bool eventful = expected.conditions.size() > conditionsBefore && random() % 4 == 0;
                if (!eventful && random() % traffic.entries.size() >= 25 && &entry != &traffic.entries.back())
                    continue;
                const Bytes state = relayed->save();
                QCOMPARE(toHex(state), toHex(original->save()));
                relayed = traffic.engine->makeMonitor();
                QCOMPARE(errorOf([&] { relayed->restore(state); }), "");
                QVERIFY(relayed->points() == original->points());
                QCOMPARE(relayed->headline(), original->headline());
                QCOMPARE(relayed->deadline(), original->deadline());
                for (const Condition& condition : expected.conditions)
                    QCOMPARE(relayed->presence(condition.key), original->presence(condition.key));
            }
            QVERIFY(!expected.conditions.empty());
            QVERIFY(original->points() != traffic.engine->makeMonitor()->points());
            QCOMPARE(inFull(found), inFull(expected));
        }
    }

    void aDamagedStateIsRefusedOrHarmless_data() { addProtocols(); }
    void aDamagedStateIsRefusedOrHarmless()
    {
        QFETCH(QString, protocol);
        const SampleTraffic& traffic = trafficOf(protocol).back();
        const Bytes state = lateState(traffic);
        const auto refusal = [&](ByteView bytes) {
            return errorOf([&] { traffic.engine->makeMonitor()->restore(bytes); });
        };
        QVERIFY(refusal({}).contains("not the saved state"));
        QVERIFY(refusal(ByteView(state).first(state.size() - 1)).contains("damaged near byte"));
        Bytes other = state;
        other.push_back(1);
        QVERIFY(refusal(other).contains("damaged near byte"));
        other[std::size_t(protocol.size()) + 1] = 99;
        QVERIFY(refusal(other).contains("has format 99"));

        std::mt19937 random(3);
        int refused = 0;
        for (int round = 0; round < 60; ++round) {
            Bytes damaged = state;
            damaged[random() % damaged.size()] ^= std::uint8_t(1 + random() % 255);
            const auto monitor = traffic.engine->makeMonitor();
            if (!errorOf([&] { monitor->restore(damaged); }).isEmpty()) {
                ++refused;
                continue;
            }
            ConditionLog ignored;
            for (const LineEnd::Entry& entry : std::span(traffic.entries).last(50))
                fold(*monitor, entry, ignored);
            QVERIFY(!monitor->points().empty());
        }
        QVERIFY(refused > 0);
    }

    void anotherProtocolsStateIsRefused()
    {
        const Bytes state = lateState(trafficOf("fire-loop").back());
        QCOMPARE(errorOf([&] { trafficOf("fire").back().engine->makeMonitor()->restore(state); }),
                 "This is not the saved state of a link with the protocol fire.");
    }
};

FIELDWATCH_TEST(SavedStateTest)

} // namespace fieldwatch::testing

#include "saved_state_test.moc"
