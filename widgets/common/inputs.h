#pragma once

#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QScrollArea>

namespace fieldwatch {

/// A field that narrows a list as it is typed in. It leaves room for a hint of a few words.
QLineEdit* makeSearchField(const QString& name, const QString& hint);

/// Shows `content` on the ground behind it, as wide as itself, and scrolls it where it is too tall.
QScrollArea* makeScrolling(QWidget* content = nullptr);

/// Shows 0.1 rather than 0.100000.
class PlainSpinBox final : public QDoubleSpinBox {
public:
    PlainSpinBox() { setLocale(QLocale::c()); }

protected:
    QString textFromValue(double value) const override { return QString::number(value, 'g', 12); }
};

} // namespace fieldwatch
