#include "protocols/core/pipeline.h"
#include "protocols/registry.h"
#include "tests/support/testing.h"

#include <QRegularExpression>

#include <malloc.h>

#include <random>

namespace fieldwatch::testing {

/// A line that carries nothing but noise, at its full rate.
class BabbleTest : public QObject {
    Q_OBJECT

    struct Babbler final : PipelineSink {
        Babbler(const Protocol& protocol, Role role)
            : setup(protocol.defaultSetup(role)), pipeline(protocol.configure(setup), setup, *this)
        {
            pipeline.linkUp(now);
        }

        void babble(std::size_t count)
        {
            Bytes noise(64);
            for (std::size_t sent = 0; sent < count; sent += noise.size()) {
                for (std::uint8_t& byte : noise)
                    byte = std::uint8_t(random());
                now += setup.line.wireTime(noise.size());
                pipeline.receive(noise, now);
                pipeline.advance(now);
            }
        }

        void onFrame(const Frame& /*frame*/) override {}
        void onSend(ByteView /*bytes*/) override {}
        void onProgress(const CommandProgress& /*progress*/) override {}
        void onCondition(const Condition& /*condition*/) override { ++events; }

        LinkSetup setup;
        Pipeline pipeline;
        Time now = epoch;
        std::mt19937 random{5};
        int events = 0;
    };

    static std::ptrdiff_t heapInUse()
    {
        const auto heap = mallinfo2();
        return std::ptrdiff_t(heap.uordblks + heap.hblkhd);
    }

    ProtocolRegistry m_protocols;

private slots:
    void growsNoMemoryAndFloodsNoJournal_data() const
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<int>("role");
        for (const auto& protocol : m_protocols.all()) {
            for (const Role role : protocol->roles()) {
                if (role != Role::Simulator)
                    QTest::newRow(qPrintable(protocol->id() + ' ' + keyOf(role)))
                        << protocol->id() << int(role);
            }
        }
    }

    void growsNoMemoryAndFloodsNoJournal() const
    {
        QFETCH(QString, protocol);
        QFETCH(int, role);
        Babbler line(m_protocols.get(protocol), Role(role));
        line.babble(100'000);
        const std::ptrdiff_t heapBefore = heapInUse();
        line.babble(600'000);
        QVERIFY2(heapInUse() - heapBefore < 8192, qPrintable(QString::number(heapInUse() - heapBefore)));
        QCOMPARE(line.events, 1);
        QCOMPARE(line.pipeline.monitor().headline().contains(QRegularExpression("[1-9]")), false);
    }

    void chanceFramesInventNothingAndRealOnesAreBelievedAgain_data() const
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<QString>("frame");
        QTest::newRow("profibus") << "profibus"
                                  << "10 08 02 49 53 16";
        QTest::newRow("eis-b") << "eis-b"
                               << "FF 00 21 10 05 3C";
    }

    void chanceFramesInventNothingAndRealOnesAreBelievedAgain() const
    {
        QFETCH(QString, protocol);
        QFETCH(QString, frame);
        Babbler line(m_protocols.get(protocol), Role::Listen);
        const auto receive = [&line](const Bytes& bytes) {
            line.pipeline.receive(bytes, line.now += 100ms);
            line.pipeline.advance(line.now += 100ms);
        };
        for (int count = 0; count < 20; ++count) {
            receive(Bytes(1100, 0x55));
            receive(hex(frame));
        }
        QCOMPARE(line.pipeline.monitor().headline(), "");
        receive(hex(frame + frame + frame));
        QVERIFY(!line.pipeline.monitor().headline().isEmpty());
    }
};

FIELDWATCH_TEST(BabbleTest)

} // namespace fieldwatch::testing

#include "babble_test.moc"
