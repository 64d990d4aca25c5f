#include "app/links/direction_switch.h"
#include "app/links/echo_filter.h"
#include "app/links/line_pacer.h"
#include "app/links/terminal_tuning.h"
#include "app/links/usb_identity.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QTemporaryDir>

namespace fieldwatch::testing {

class LineHelpersTest : public QObject {
    Q_OBJECT

    /// 10 bits a character, so one a millisecond.
    const LineSettings line{10'000};

    static QString split(EchoFilter& filter, const QString& bytes, Time now)
    {
        const Bytes arrived = hex(bytes);
        const EchoFilter::Split parts = filter.filter(arrived, now);
        return toSpacedHex(parts.collided) + '|' + toSpacedHex(parts.received);
    }

    /// What a port is asked to do, from its opening to the end of one frame.
    static QString rtsSteps(RtsUse use, bool hasRs485Mode)
    {
        QStringList steps;
        const DirectionSwitch::Pins pins{[&](bool onToSend) {
                                             if (hasRs485Mode)
                                                 steps << (onToSend ? "driver-on" : "driver-off");
                                             return hasRs485Mode;
                                         },
                                         [&](bool on) {
                                             steps << (on ? "on" : "off");
                                             return true;
                                         },
                                         [&] { steps << "drain"; }};
        DirectionSwitch(use, pins).transmit([&] { steps << "write"; });
        return steps.join(' ');
    }

private slots:
    void rtsIsHeldForAWholeFrameInEitherPolarity()
    {
        QCOMPARE(rtsSteps(RtsUse::OnToSend, false), "off on write drain off");
        QCOMPARE(rtsSteps(RtsUse::OffToSend, false), "on off write drain on");
        QCOMPARE(rtsSteps(RtsUse::OffToSend, true), "driver-off write");
        QCOMPARE(rtsSteps(RtsUse::Unused, true), "write");
    }

    void rtsIsReleasedAsSoonAsTheUartSaysThatItIsEmpty()
    {
        QStringList steps;
        const DirectionSwitch::Pins pins{[](bool) { return false; },
                                         [&](bool on) {
                                             steps << (on ? "on" : "off");
                                             return true;
                                         },
                                         [&] { steps << "drain"; },
                                         [&] {
                                             steps << (steps.count("busy") < 2 ? "busy" : "empty");
                                             return std::optional(steps.last() == u"empty");
                                         }};
        DirectionSwitch(RtsUse::OnToSend, pins).transmit([&] { steps << "write"; });
        QCOMPARE(steps.join(' '), "off on write busy busy empty off");
    }

    void anAdaptersLatencyTimerIsRead()
    {
        const QTemporaryDir ttyClass;
        QVERIFY(QDir(ttyClass.path()).mkpath("ttyUSB0/device"));
        writeFile(ttyClass.filePath("ttyUSB0/device/latency_timer"), "16\n");
        QVERIFY(terminal::latencyTimer("/dev/ttyUSB0", ttyClass.path()) == 16ms);
        QVERIFY(!terminal::latencyTimer("/dev/ttyS0", ttyClass.path()));
    }

    void anEchoGoesAndAReplyInTheSameChunkStays()
    {
        EchoFilter filter(line);
        filter.sent(hex("01 02 03"), epoch);
        QCOMPARE(split(filter, "01", epoch), "|");
        QCOMPARE(split(filter, "02 03 E5", epoch + 3s), "|E5");
        QCOMPARE(split(filter, "01 02 03", epoch + 3s), "|01 02 03");
    }

    void aChangedEchoIsACollision()
    {
        EchoFilter filter(line);
        filter.sent(hex("01 02 03 04"), epoch);
        QCOMPARE(split(filter, "01 7F", epoch), "7F|");
        QCOMPARE(split(filter, "03 04 E5", epoch), "03 04|E5");
    }

    void anEchoThatNeverCameSwallowsNothing()
    {
        EchoFilter filter(line);
        filter.sent(hex("01 02 03"), epoch);
        QCOMPARE(split(filter, "AA BB", epoch + 1s), "|AA BB");
    }

    void aReplyWaitsForBothFramesToCrossTheLine()
    {
        LinePacer pacer(line);
        pacer.heard(5, epoch);
        pacer.queue(Bytes(20), epoch);
        QVERIFY(pacer.deadline() == epoch + 21ms);
        QCOMPARE(pacer.takeDue(epoch + 24ms).size(), 16U);
        QCOMPARE(pacer.takeDue(epoch + 25ms).size(), 4U);
        QVERIFY(pacer.deadline() == never);
    }

    void anAdapterIsFoundByItsSerialNumberInAnySocket()
    {
        const UsbIdentity ours{"0403:6001", "A50285BI", "1-1.4:1.0"};
        QVERIFY(UsbIdentity::fromText("0403:6001/A50285BI@1-1.4:1.0") == ours);
        QCOMPARE(findAdapter(ours, {{"/dev/ttyUSB0", {}, UsbIdentity{"0403:6001", "OTHER", "1-1.4:1.0"}},
                                    {"/dev/ttyUSB1", {}, UsbIdentity{"0403:6001", "A50285BI", "3-2:1.0"}}}),
                 "/dev/ttyUSB1");
        QVERIFY(errorOf([&] { findAdapter(ours, {{"/dev/ttyS0"}}); }).contains("not plugged in"));
    }

    void onePortOfAMultiPortAdapterIsToldFromTheOthers()
    {
        QCOMPARE(findAdapter({"0403:6011", "Q1", "1-1:1.1"},
                             {{"/dev/ttyUSB4", {}, UsbIdentity{"0403:6011", "Q1", "2-1:1.0"}},
                              {"/dev/ttyUSB5", {}, UsbIdentity{"0403:6011", "Q1", "2-1:1.1"}}}),
                 "/dev/ttyUSB5");
    }

    void withoutASerialNumberOnlyTheSameSocketWillDo()
    {
        const UsbIdentity ours{"1a86:7523", {}, "1-1:1.0"};
        const PortListing elsewhere{"/dev/ttyUSB0", {}, UsbIdentity{"1a86:7523", {}, "1-2:1.0"}};
        QCOMPARE(findAdapter(ours, {elsewhere, {"/dev/ttyUSB3", {}, ours}}), "/dev/ttyUSB3");
        QVERIFY(errorOf([&] { findAdapter(ours, {elsewhere}); }).contains("cannot be told from others"));
    }
};

FIELDWATCH_TEST(LineHelpersTest)

} // namespace fieldwatch::testing

#include "line_helpers_test.moc"
