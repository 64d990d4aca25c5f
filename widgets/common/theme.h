#pragma once

#include "protocols/core/condition.h"

#include <QBrush>
#include <QColor>
#include <QFont>

class QWidget;

namespace fieldwatch {

enum class ThemeKind : std::uint8_t { Light, Dark };

/// What a colour means. Always pair it with a word or a shape.
enum class Tone : std::uint8_t { Neutral, Good, Info, Warning, Alarm, Unknown };

/// The one palette. Read it when painting, since it changes while the program runs.
struct Theme {
    ThemeKind kind = ThemeKind::Light;
    QColor window;
    /// Cards, tables and fields.
    QColor surface;
    /// Buttons, headers and idle symbols on a surface.
    QColor raised;
    QColor border;
    QColor text;
    QColor muted;
    QColor accent;
    QColor good;
    QColor warning;
    QColor alarm;
    /// Marks a replay, and nothing else.
    QColor replay;

    static Theme of(ThemeKind kind);
    /// The one that the application's palette was made from.
    static Theme current();

    /// For lamps, lines and text on a surface.
    QColor color(Tone tone) const;
    /// A faint background, under ordinary text.
    QColor tint(Tone tone) const;
    /// Text on a fill of color().
    QColor onColor() const;
    /// The mark of unknown or stale data, to be painted over it.
    QBrush hatch() const;
    /// Tells the lines of a chart apart.
    QColor series(int index) const;
};

QColor blend(const QColor& from, const QColor& to, double share);
Tone toneOf(Category category);
/// The widget's font height: the unit for sizes and gaps.
int em(const QWidget* widget);
QFont scaledFont(QFont font, double factor, QFont::Weight weight = QFont::Normal);
QFont monospaceFont(const QFont& like);

/// All that flashes does so in step: repaint at this interval, and ask flashIsOn().
inline constexpr std::chrono::milliseconds flashInterval{500};
bool flashIsOn();

} // namespace fieldwatch
