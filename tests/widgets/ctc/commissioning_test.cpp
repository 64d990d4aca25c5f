#include "protocols/eis/checklist.h"
#include "tests/widgets/ctc/ctc_rig.h"
#include "translations/language.h"
#include "widgets/common/row_table.h"
#include "widgets/ctc/lever.h"
#include "widgets/ctc/multidrop_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QScopeGuard>
#include <QTemporaryDir>

namespace fieldwatch::testing {

class CommissioningTest : public QObject {
    Q_OBJECT

private slots:
    void aLeverSendsNothingUntilItsCodeButtonIsPressed()
    {
        CtcRig rig(Settings{});
        auto* lever = child<ctc::Lever>(rig.panel, "switch/22");
        QVERIFY(lever->isVisible());
        QVERIFY(lever->side() == ctc::Lever::Side::Left);
        QTest::mouseClick(lever, Qt::LeftButton, {}, {lever->width() - 8, lever->height() / 2});
        rig.screen.run(1s);
        QCOMPARE(rig.commands(), QStringList());
        click(child<QPushButton>(*lever));
        rig.screen.run(3s);
        QCOMPARE(rig.office.point("switch/22"), "reverse");

        auto* signal = child<ctc::Lever>(rig.panel, "signal/2");
        QTest::keyClick(signal, Qt::Key_Left);
        QTest::keyClick(signal, Qt::Key_Return);
        QCOMPARE(rig.commands(), QStringList({"switch 22 reverse", "signal 2 hold"}));
        clickTab(rig.panel, "diagram");
        savePicture(rig.panel, "ctc-no-diagram");
    }

    void anUntouchedLeverFollowsTheFieldAndNeverCodesByItself()
    {
        CtcRig rig;
        clickTab(rig.panel, "levers");
        rig.control("route 2 set");
        rig.inject("cross-detection 52");
        rig.inject("run-train right");
        rig.screen.present();
        auto* lever = child<ctc::Lever>(rig.panel, "switch/21");
        QVERIFY(lever->side() == ctc::Lever::Side::Right);
        savePicture(rig.panel, "ctc-levers");
        rig.inject("silence 30");
        rig.screen.run(6s);
        QTest::keyClick(lever, Qt::Key_Left);
        QTest::keyClick(lever, Qt::Key_Return);
        QCOMPARE(rig.commands(), QStringList());
    }

    void unlistedElementsAppear()
    {
        const eis::EisProtocol protocol;
        SimulatedLine line(protocol.defaultLine());
        LineEnd& tap = line.add(protocol, Role::Listen, withDemoStation());
        ctc::CtcPanel panel(panelContext(protocol, Role::Listen, withDemoStation()));
        PanelRig screen(panel, line, tap, Role::Listen);
        clickTab(panel, "bits");
        line.inject(hex("02 07 00 21 00 01 03 E7 45 9D CF 03"));
        screen.present();
        typeInto(child<QLineEdit>(panel, "filter"), "999");
        auto* table = child<RowTable>(panel, "elements");
        QCOMPARE(table->rowCount(), 1);
        QCOMPARE(table->textAt(0, 1), "0x45");
        QCOMPARE(table->textAt(0, 4), "LK");
        QCOMPARE(table->textAt(0, 10), toClockText(epoch));
        QCOMPARE(table->textAt(0, 11), "0/14");
    }

    void ticksAreSavedExportedAndReadBack()
    {
        CtcRig rig;
        clickTab(rig.panel, "bits");
        rig.control("switch 22 reverse");
        rig.screen.present();
        auto* table = child<RowTable>(rig.panel, "elements");
        clickRow(table, 1);
        rig.press("tick-reported");
        QCOMPARE(table->textAt(1, 11), "9/12");
        QTest::keyClick(child<QCheckBox>(rig.panel, "on-2"), Qt::Key_Space);
        QTest::keyClick(child<QCheckBox>(rig.panel, "off-0"), Qt::Key_Space);
        savePicture(rig.panel, "ctc-bits");

        const QTemporaryDir folder;
        chooseFileNext(folder.filePath("list.csv"));
        rig.press("export-checklist");
        const QByteArray exported = readFile(folder.filePath("list.csv"));
        const QByteArray when = toIsoText(rig.line.now()).toUtf8();
        QVERIFY(exported.contains("switch/22,22,0,NP,yes,yes," + when + ",,1\r\n"));
        QVERIFY(exported.contains("switch/22,22,2,LK,no,yes," + when + ',' + when + ",1\r\n"));
        QCOMPARE(rig.changed.file("checklist").value_or(Attachment()).content, exported);

        CtcRig nextDay(withDemoStation(rig.changed));
        clickTab(nextDay.panel, "bits");
        QCOMPARE(child<RowTable>(nextDay.panel, "elements")->textAt(1, 11), "9/12");
    }

    void aDamagedChecklistIsNotOverwritten()
    {
        Settings settings;
        settings.attach("checklist", {{"c.csv", "element,bit,ticked on,format\nswitch/21,0,x,2\n"}});
        CtcRig rig(withDemoStation(settings));
        clickTab(rig.panel, "bits");
        rig.press("tick-reported");
        QVERIFY(!rig.changed.file("checklist"));
    }

    void refusedTicksAreTakenBack()
    {
        CtcRig rig;
        clickTab(rig.panel, "bits");
        const auto* table = child<RowTable>(rig.panel, "elements");
        rig.press("on-0");
        const Settings stored = rig.changed;
        rig.press("on-1");
        QCOMPARE(table->textAt(0, 11), "2/12");
        rig.panel.revertTo(stored);
        QCOMPARE(table->textAt(0, 11), "1/12");
        rig.panel.revertTo({});
        QCOMPARE(table->textAt(0, 11), "0/12");
    }

    void defaultBitNamesAreShownInKoreanAndPointsKeepTheirNames()
    {
        installLanguage(Language::Korean);
        const auto english = qScopeGuard([] { installLanguage(Language::English); });
        CtcRig rig(withDemoStation({{"track-bits", "occupied,TLS=route-locked,fault="}}));
        clickTab(rig.panel, "bits");
        typeInto(child<QLineEdit>(rig.panel, "filter"), "track/1");
        const auto* table = child<RowTable>(rig.panel, "elements");
        QCOMPARE(table->textAt(0, 2), "점유");
        QCOMPARE(table->textAt(0, 3), "TLS");
        QCOMPARE(table->textAt(0, 4), "fault");
        QCOMPARE(rig.office.point("track/1/occupied"), "false");
    }

    void bitNamesAreEdited()
    {
        CtcRig rig;
        clickTab(rig.panel, "bits");
        rig.press("bit-names");
        typeInto(child<QLineEdit>(rig.panel, "switch-bits-0"), "NWK");
        typeInto(child<QLineEdit>(rig.panel, "switch-bits-7"), "RP");
        rig.press("apply-names");
        QVERIFY(rig.changed.values().empty());
        savePicture(*child<QDialog>(rig.panel), "ctc-bit-names");
        typeInto(child<QLineEdit>(rig.panel, "switch-bits-7"), "heater");
        QTest::keyClick(child<QLineEdit>(rig.panel, "switch-bits-7"), Qt::Key_Return);
        QVERIFY(rig.changed == Settings({{"switch-bits", "NWK=NP,RP,LK,PF,MN,MR,,heater="}}));
    }

    void typeBFramesAreListed()
    {
        LoneEnd<eis::TypeBProtocol> tap(Role::Listen);
        ctc::MultidropPanel panel(panelContext(tap.protocol, Role::Listen));
        PanelRig screen(panel, tap.line, tap.end, Role::Listen);
        tap.answerTo("FF0021 10 85 06 FFFF 01  FF0010 21 05 3C");
        screen.present();
        QCOMPARE(child<RowTable>(panel)->rowCount(), 2);
        QCOMPARE(child<RowTable>(panel)->textAt(0, 5), "FF 01");
        savePicture(panel, "ctc-type-b");
    }
};

FIELDWATCH_TEST(CommissioningTest)

} // namespace fieldwatch::testing

#include "commissioning_test.moc"
