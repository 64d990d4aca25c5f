#include "widgets/common/theme.h"

#include <QGuiApplication>
#include <QPalette>
#include <QWidget>

#include <array>

namespace fieldwatch {

Theme Theme::of(ThemeKind kind)
{
    if (kind == ThemeKind::Dark)
        return {.kind = kind,
                .window = 0x11161D,
                .surface = 0x1A212B,
                .raised = 0x252E3B,
                .border = 0x323D4D,
                .text = 0xE4E9F0,
                .muted = 0x93A0B2,
                .accent = 0x5AA9FF,
                .good = 0x45C486,
                .warning = 0xF2B33D,
                .alarm = 0xFF6259,
                .replay = 0xB794F6};
    return {.kind = kind,
            .window = 0xEDF0F4,
            .surface = 0xFFFFFF,
            .raised = 0xF2F4F8,
            .border = 0xD2D9E3,
            .text = 0x18212E,
            .muted = 0x5C6A7D,
            .accent = 0x1663C7,
            .good = 0x177F4C,
            .warning = 0xA96400,
            .alarm = 0xCE2620,
            .replay = 0x7343C9};
}

Theme Theme::current()
{
    const bool dark = QGuiApplication::palette().color(QPalette::Window).lightness() < 128;
    return of(dark ? ThemeKind::Dark : ThemeKind::Light);
}

QColor Theme::color(Tone tone) const
{
    switch (tone) {
    case Tone::Neutral: return text;
    case Tone::Good: return good;
    case Tone::Info: return accent;
    case Tone::Warning: return warning;
    case Tone::Alarm: return alarm;
    case Tone::Unknown: break;
    }
    return muted;
}

QColor Theme::tint(Tone tone) const
{
    if (tone == Tone::Neutral || tone == Tone::Unknown)
        return raised;
    return blend(surface, color(tone), kind == ThemeKind::Dark ? 0.2 : 0.13);
}

QColor Theme::onColor() const
{
    return kind == ThemeKind::Dark ? window : surface;
}

QBrush Theme::hatch() const
{
    QColor stripes = muted;
    stripes.setAlpha(150);
    return {stripes, Qt::BDiagPattern};
}

QColor Theme::series(int index) const
{
    constexpr std::array<QRgb, 6> light{0x1663C7, 0xC2571A, 0x0E8A86, 0xB0357F, 0x6B7A12, 0x5C6A7D};
    constexpr std::array<QRgb, 6> dark{0x5AA9FF, 0xFF9F5A, 0x3FD0C9, 0xF07CC0, 0xBCD04A, 0xB4C0D0};
    return (kind == ThemeKind::Dark ? dark : light).at(std::size_t(index) % light.size());
}

QColor blend(const QColor& from, const QColor& to, double share)
{
    const auto mix = [share](int first, int second) { return qRound(first + (second - first) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

Tone toneOf(Category category)
{
    if (category == Category::Fire)
        return Tone::Alarm;
    return category == Category::Operator ? Tone::Info : Tone::Warning;
}

int em(const QWidget* widget)
{
    return qRound(QFontInfo(widget->font()).pixelSize() * 1.25);
}

QFont scaledFont(QFont font, double factor, QFont::Weight weight)
{
    if (font.pointSizeF() > 0)
        font.setPointSizeF(font.pointSizeF() * factor);
    else
        font.setPixelSize(qRound(font.pixelSize() * factor));
    font.setWeight(weight);
    return font;
}

QFont monospaceFont(const QFont& like)
{
    QFont font = scaledFont(like, 0.95);
    font.setFamilies({"Noto Sans Mono", "DejaVu Sans Mono", "monospace"});
    font.setStyleHint(QFont::Monospace);
    return font;
}

bool flashIsOn()
{
    return std::chrono::steady_clock::now().time_since_epoch() / flashInterval % 2 == 0;
}

} // namespace fieldwatch
