#include "app/gui/port_box.h"
#include "tests/app/support/terminal_peer.h"
#include "tests/support/widget_testing.h"

#include <QLineEdit>

namespace fieldwatch::testing {

class PortListTest : public QObject {
    Q_OBJECT

    const PortListing builtIn{"/dev/ttyS0"};

private slots:
    void itFollowsHotPluggingAndShowsUsbDescriptions()
    {
        const TerminalPeer device;
        const PortListing adapter{device.path(), "FTDI FT232R USB UART",
                                  UsbIdentity{"0403:6001", "A50285BI", "1-1.4:1.0"}};
        std::vector<PortListing> plugged{builtIn};
        PortBox box(true, nullptr, [&plugged] { return plugged; });
        box.show();
        QCOMPARE(box.count(), 2);
        QCOMPARE(box.path(), "");

        plugged = {adapter, builtIn};
        QVERIFY(eventually([&] { return box.count() == 3; }));
        QCOMPARE(box.currentText(), device.path() + "  ·  FTDI FT232R USB UART");
        QCOMPARE(box.path(), device.path());
        QVERIFY(box.usb() == adapter.usb);

        // The choice must not slide to another port, which may be another bus.
        plugged = {builtIn};
        QVERIFY(eventually([&] { return box.count() == 2; }));
        QCOMPARE(box.itemText(0), "/dev/ttyS0");
        QCOMPARE(box.currentText(), device.path());
        QVERIFY(!box.usb());
    }

    void whatWasTypedSurvivesAPlugging()
    {
        std::vector<PortListing> plugged;
        PortBox box(false, nullptr, [&plugged] { return plugged; });
        box.show();
        typeInto(box.lineEdit(), "/dev/fire-");
        plugged = {builtIn};
        QVERIFY(eventually([&] { return box.count() == 1; }));
        QTest::keyClicks(box.lineEdit(), "panel");
        QCOMPARE(box.path(), "/dev/fire-panel");
    }
};

FIELDWATCH_TEST(PortListTest)

} // namespace fieldwatch::testing

#include "port_list_test.moc"
