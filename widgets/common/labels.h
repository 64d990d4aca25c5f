#pragma once

#include "widgets/common/theme.h"

#include <QLabel>

namespace fieldwatch {

enum class TextStyle : std::uint8_t { Body, Muted, Caption, Strong, Heading, Title, Monospace };

/// A label that never takes its text for HTML.
QLabel* makeLabel(const QString& text, TextStyle style = TextStyle::Body, QWidget* parent = nullptr);
void setTextStyle(QLabel* label, TextStyle style);
/// Colours a label's text. Cheap when nothing changes.
void setTone(QLabel* label, Tone tone);
/// A wrapping note on a tinted ground, for advice and warnings. setTone() changes the ground.
QLabel* makeNote(const QString& text, Tone tone, QWidget* parent = nullptr);

/// Tool tips guess at HTML, so every one that may hold users' text goes through this.
QString plainToolTip(const QString& text);
/// Buttons, tabs and menus read `&` as a mnemonic.
QString plainCaption(QString text);

/// One line that gives way with an ellipsis, and then shows its whole text as a tool tip.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(const QString& text = {}, TextStyle style = TextStyle::Body,
                         QWidget* parent = nullptr);

    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace fieldwatch
