#include "tests/app/support/window_rig.h"

#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QWheelEvent>

namespace fieldwatch::testing {

class LinkFormTest : public QObject {
    Q_OBJECT

    /// False if the event is left to whatever scrolls behind the field.
    static bool turnWheelOver(QWidget* field)
    {
        const QPointF middle = field->rect().center();
        QWheelEvent wheel(middle, field->mapToGlobal(middle), {}, {0, -120}, {}, {}, Qt::NoScrollPhase,
                          false);
        QApplication::sendEvent(field, &wheel);
        return wheel.isAccepted();
    }

private slots:
    void scrollingPastASettingDoesNotChangeIt()
    {
        WindowRig rig;
        rig.window.askForLink();
        FormDialog& dialog = rig.dialog("link-dialog");
        auto* panels = child<QDoubleSpinBox>(dialog, "panels");
        auto* role = child<QComboBox>(dialog, "role");
        QVERIFY(!turnWheelOver(panels) && !turnWheelOver(role));
        QCOMPARE(panels->value(), 8);
        QCOMPARE(role->currentIndex(), 0);
        QCOMPARE(panels->focusPolicy(), Qt::StrongFocus);

        dialog.activateWindow();
        panels->setFocus();
        QVERIFY(eventually([panels] { return panels->hasFocus(); }));
        turnWheelOver(panels);
        QCOMPARE(panels->value(), 7);
    }
};

FIELDWATCH_TEST(LinkFormTest)

} // namespace fieldwatch::testing

#include "link_form_test.moc"
