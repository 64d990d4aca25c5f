#include "tests/support/widget_testing.h"
#include "translations/language.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>

namespace fieldwatch::testing {

class KoreanDialogsTest : public QObject {
    Q_OBJECT

    static bool isKorean(const QString& text)
    {
        return std::ranges::any_of(text,
                                   [](QChar letter) { return letter.script() == QChar::Script_Hangul; });
    }

private slots:
    void init() { installLanguage(Language::Korean); }
    void cleanup() { installLanguage(Language::English); }

    void qtsOwnDialogsAndMenusAreTranslated()
    {
        const QMessageBox box(QMessageBox::Warning, {}, {}, QMessageBox::Ok | QMessageBox::Cancel);
        QCOMPARE(box.button(QMessageBox::Ok)->text(), "확인");
        QCOMPARE(box.button(QMessageBox::Cancel)->text(), "취소");

        QFileDialog files;
        files.show();
        QVERIFY(isKorean(files.windowTitle()));
        for (const auto label : {QFileDialog::LookIn, QFileDialog::FileName, QFileDialog::FileType,
                                 QFileDialog::Accept, QFileDialog::Reject})
            QVERIFY2(isKorean(files.labelText(label)), qPrintable(files.labelText(label)));

        QLineEdit editor;
        for (const QAction* action : editor.createStandardContextMenu()->actions())
            QVERIFY2(action->isSeparator() || isKorean(action->text()), qPrintable(action->text()));
    }
};

FIELDWATCH_TEST(KoreanDialogsTest)

} // namespace fieldwatch::testing

#include "korean_dialogs_test.moc"
