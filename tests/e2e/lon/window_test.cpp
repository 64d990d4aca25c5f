#include "protocols/lon/serial_decoder.h"
#include "tests/app/support/window_rig.h"
#include "tests/e2e/lon/simulated_channel.h"
#include "widgets/common/lamp.h"
#include "widgets/common/row_table.h"

#include <QDoubleSpinBox>
#include <QLabel>
#include <QPushButton>

namespace fieldwatch::lon {

using namespace fieldwatch::testing;

class LonWindowTest : public QObject {
    Q_OBJECT

    /// Times the updates under one selector on the wire itself, apart from the program.
    struct UpdateClock final : FrameSink {
        void onFrame(const Frame& frame) override
        {
            const Envelope envelope(frame.bytes);
            const Packet packet = parsePacket(envelope.lonTalk());
            const auto update = parseVariableMessage(packet.apdu);
            if (update && update->selector == selector &&
                std::exchange(transaction, packet.transaction) != packet.transaction)
                times.push_back(frame.time);
        }

        /// Of the last five, so that a lost frame or a busy PC does not count.
        double medianInterval() const
        {
            if (times.size() < 6)
                return 0;
            std::vector<double> intervals;
            for (std::size_t index = times.size() - 5; index < times.size(); ++index)
                intervals.push_back(toSeconds(times[index] - times[index - 1]));
            std::ranges::sort(intervals);
            return intervals[2];
        }

        int selector = 0;
        int transaction = -1;
        std::vector<Time> times;
        SerialCutter cutter;
    };

private slots:
    void anEditedHeartbeatShowsOnTheWire_data()
    {
        QTest::addColumn<QString>("device");
        QTest::addColumn<QString>("variable");
        QTest::addColumn<QString>("place");
        QTest::addColumn<int>("selector");
        QTest::addColumn<bool>("inMemory");
        QTest::newRow("configuration variable") << "1/11"
                                                << "nvoSpaceTemp"
                                                << "@nv0" << 0x0100 << false;
        QTest::newRow("file in memory") << "1/21"
                                        << "nvoAirflow"
                                        << "@nv5" << 0x0120 << true;
    }

    void anEditedHeartbeatShowsOnTheWire()
    {
        QFETCH(QString, device);
        QFETCH(QString, variable);
        QFETCH(QString, place);
        QFETCH(int, selector);
        QFETCH(bool, inMemory);
        WindowRig rig;
        // With its value held, all that the output sends is its heartbeat.
        writeFile(rig.data.filePath("hold.txt"), QString("0 hold %1 %2 20\n").arg(device, variable).toUtf8());
        UpdateClock clock;
        clock.selector = selector;
        SimulatedChannel channel({"--set", "loss=10", "--scenario", rig.data.filePath("hold.txt")});
        channel.tap = [&clock](ByteView bytes) {
            clock.cutter.feed(bytes, std::chrono::system_clock::now(), clock);
        };
        QVERIFY(channel.waitUntilAlive());
        rig.start({rig.link("lon", Role::Master, channel.port(),
                            {{"retries", "15"}, {"reply-timeout", "64"}, {"read-size", "100"}})});

        const QString heartbeat = "SCPTmaxSendTime" + place;
        const QString throttle = "SCPTminSendTime" + place;
        QVERIFY(QTest::qWaitFor(
            [&] { return !rig.point("device/" + device + "/property/" + throttle).isEmpty(); }, patienceMs));
        auto* devices = child<RowTable>(rig.panel(), "deviceTable");
        QVERIFY(eventually([&] {
            for (int row = 0; row < devices->rowCount(); ++row) {
                if (devices->textAt(row, 0) == device)
                    clickRow(devices, row);
            }
            const auto* editor = rig.panel().findChild<QDoubleSpinBox*>(throttle);
            return editor && editor->isVisible();
        }));
        typeInto(child<QDoubleSpinBox>(rig.panel(), throttle), "0.2");
        typeInto(child<QDoubleSpinBox>(rig.panel(), heartbeat), "0.7");
        QCoreApplication::processEvents();
        savePicture(rig.window, "lon-window");
        click(child<QPushButton>(rig.panel(), "write"));

        QString question;
        for (const QLabel* label : rig.dialog("confirmation").findChildren<QLabel*>())
            question += label->text();
        QVERIFY2(question.contains("0 s → 0.7 s"), qPrintable(question));
        QCOMPARE(question.contains("checksum"), inMemory);
        savePicture(rig.dialog("confirmation"), "lon-question");
        clock.times.clear();
        rig.confirm();

        QVERIFY(QTest::qWaitFor(
            [&] { return child<Lamp>(rig.panel(), "stage")->text() == "Written and read back"; },
            patienceMs));
        QCOMPARE(rig.point("device/" + device + "/property/" + heartbeat), "0.7");
        QVERIFY(QTest::qWaitFor([&] { return std::abs(clock.medianInterval() - 0.7) < 0.05; }, patienceMs));
    }
};

FIELDWATCH_TEST(LonWindowTest)

} // namespace fieldwatch::lon

#include "window_test.moc"
