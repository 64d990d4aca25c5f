#include "tests/support/widget_testing.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QTabBar>
#include <QTabWidget>
#include <QTimer>

namespace fieldwatch::testing {

void click(QWidget* widget)
{
    QVERIFY2(widget->isVisible(), qPrintable(widget->objectName() + " is not visible"));
    QTest::mouseClick(widget, Qt::LeftButton);
}

void clickRow(QAbstractItemView* view, int row, int column)
{
    const QModelIndex index = view->model()->index(row, column);
    QVERIFY(index.isValid());
    view->scrollTo(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(index).center());
}

void clickTab(const QWidget& parent, const QString& pageName)
{
    for (QTabWidget* tabs : parent.findChildren<QTabWidget*>()) {
        for (int index = 0; index < tabs->count(); ++index) {
            if (tabs->widget(index)->objectName() != pageName)
                continue;
            QTest::mouseClick(tabs->tabBar(), Qt::LeftButton, {}, tabs->tabBar()->tabRect(index).center());
            QCoreApplication::processEvents();
            return;
        }
    }
    QFAIL(qPrintable("No tab named " + pageName));
}

void typeInto(QWidget* editor, const QString& text)
{
    editor->setFocus();
    QTest::keySequence(editor, QKeySequence::SelectAll);
    QTest::keyClick(editor, Qt::Key_Delete);
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, editor, Qt::Key_unknown, QString(character), {});
}

void chooseFileNext(const QString& path)
{
    auto* watch = new QTimer(qApp);
    QObject::connect(watch, &QTimer::timeout, watch, [watch, path] {
        auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
        if (!dialog)
            return;
        watch->stop();
        watch->deleteLater();
        auto* name = child<QLineEdit>(*dialog, "fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
    watch->start(10);
}

void savePicture(QWidget& widget, const QString& name)
{
    const QString folder = qEnvironmentVariable("FIELDWATCH_TEST_PICTURES");
    if (folder.isEmpty() || !QDir().mkpath(folder))
        return;
    QCoreApplication::processEvents();
    widget.grab().save(folder + '/' + name + ".png");
}

} // namespace fieldwatch::testing
