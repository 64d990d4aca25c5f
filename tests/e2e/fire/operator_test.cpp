#include "tests/app/support/window_rig.h"
#include "widgets/common/lamp.h"

#include <QLabel>

namespace fieldwatch::testing {

class FireOperatorTest : public QObject {
    Q_OBJECT

private slots:
    void aLatchedFireOutlastsARestartUntilItIsReset()
    {
        WindowRig rig;
        const LinkConfig link = rig.link("fire", Role::Master, "simulator",
                                         {{"panels", "1"}, {"transponders", "8"}, {"reply-timeout", "2000"}});
        const auto banner = [&rig] { return child<QWidget>(rig.panel(), "fireBanner")->accessibleName(); };
        const auto inject = [&rig](const QString& fault) {
            rig.station().links().front()->submit(parseCommand(fault), {});
        };
        rig.start({link});
        QVERIFY(eventually([&] { return banner() == u"No fire"; }));
        inject("fire 1/7/2 on");
        QVERIFY(eventually([&] { return child<QLabel>(rig.panel(), "fire-count")->text() == u"1"; }));
        click(child<QWidget>(rig.panel(), "panelBellKey"));
        QVERIFY(eventually([&] { return child<Lamp>(rig.panel(), "keysLamp")->tone() == Tone::Alarm; }));
        inject("fire 1/7/2 off");
        QVERIFY(eventually([&] { return rig.point("input/1/7/2") == u"normal"; }));

        rig.start({link});
        QVERIFY(eventually([&] {
            return rig.point("input/1/7/2") == u"normal" && banner() == u"Panel 1, transponder 7, input 2";
        }));
        click(child<QWidget>(rig.panel(), "resetKey"));
        QVERIFY(eventually([&] { return banner() == u"No fire"; }));

        click(child<QWidget>(rig.panel(), "stopAllKey"));
        rig.confirm();
        QVERIFY(eventually([&] { return banner() == u"Transponders stopped"; }));
    }
};

FIELDWATCH_TEST(FireOperatorTest)

} // namespace fieldwatch::testing

#include "operator_test.moc"
