#pragma once

#include "tests/support/testing.h"

#include <QWidget>

class QAbstractItemView;

namespace fieldwatch::testing {

/// The descendant with that object name. The test program stops if there is none.
template <class Widget>
Widget* child(const QObject& parent, const QString& name = {})
{
    auto* found = name.isEmpty() ? parent.findChild<Widget*>() : parent.findChild<Widget*>(name);
    if (!found)
        qFatal("No %s named \"%s\".", Widget::staticMetaObject.className(), qPrintable(name));
    return found;
}

/// A real click in the middle of a widget, which must be visible.
void click(QWidget* widget);
void clickRow(QAbstractItemView* view, int row, int column = 0);
/// Brings the tab page with that object name to the front, by clicking its tab.
void clickTab(const QWidget& parent, const QString& pageName);
/// Replaces an editor's text by real keys.
void typeInto(QWidget* editor, const QString& text);
/// Answers the next file dialog with `path`. Call it before the click that opens the dialog.
void chooseFileNext(const QString& path);
/// Saves a picture as $FIELDWATCH_TEST_PICTURES/NAME.png, if that variable is set.
void savePicture(QWidget& widget, const QString& name);

} // namespace fieldwatch::testing
