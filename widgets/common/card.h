#pragma once

#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QFrame>

namespace fieldwatch {

/// A titled surface: the building block of every page.
class Card : public QFrame {
    Q_OBJECT

public:
    explicit Card(const QString& title = {}, QWidget* parent = nullptr);

    void setTitle(const QString& title);
    /// Add buttons or notes here; they stand at the right of the title.
    QHBoxLayout* header() const { return m_header; }
    QVBoxLayout* body() const { return m_body; }

private:
    ElidedLabel* m_title;
    QHBoxLayout* m_header;
    QVBoxLayout* m_body;
};

/// A figure under its caption.
class StatTile : public QWidget {
    Q_OBJECT

public:
    explicit StatTile(const QString& caption, QWidget* parent = nullptr);

    void setValue(const QString& value, Tone tone = Tone::Neutral);
    QString value() const { return m_value->text(); }

private:
    ElidedLabel* m_value;
};

} // namespace fieldwatch
