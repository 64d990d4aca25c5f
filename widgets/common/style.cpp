#include "widgets/common/style.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFile>
#include <QStyle>

namespace fieldwatch {

namespace {

QPalette paletteOf(const Theme& theme)
{
    QPalette palette(theme.raised, theme.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, blend(theme.muted, theme.surface, 0.3));
    }
    palette.setColor(QPalette::Base, theme.surface);
    palette.setColor(QPalette::AlternateBase, theme.raised);
    palette.setColor(QPalette::ToolTipBase, theme.surface);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, blend(theme.surface, theme.accent, 0.25));
    palette.setColor(QPalette::HighlightedText, theme.text);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Mid, theme.border);
    return palette;
}

QString styleSheetOf(const Theme& theme)
{
    QFile file(":/style/fieldwatch.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::initializer_list<std::pair<const char*, QColor>> colors{
        {"@window", theme.window},
        {"@surface", theme.surface},
        {"@raised", theme.raised},
        {"@hover", blend(theme.raised, theme.text, 0.07)},
        {"@border", theme.border},
        {"@edge", blend(theme.border, theme.muted, 0.35)},
        {"@text", theme.text},
        {"@muted", theme.muted},
        {"@disabled", blend(theme.muted, theme.surface, 0.35)},
        {"@selection", blend(theme.surface, theme.accent, 0.25)},
        {"@accent", theme.accent},
        {"@good", theme.good},
        {"@warning", theme.warning},
        {"@alarm", theme.alarm},
        {"@replay", theme.replay},
        {"@onColor", theme.onColor()},
        {"@tintInfo", theme.tint(Tone::Info)},
        {"@tintWarning", theme.tint(Tone::Warning)},
        {"@tintAlarm", theme.tint(Tone::Alarm)},
        {"@tintGood", theme.tint(Tone::Good)}};
    for (const auto& [name, color] : colors)
        sheet.replace(QLatin1StringView(name), color.name());
    return sheet;
}

} // namespace

void applyTheme(ThemeKind kind)
{
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle("Fusion");
        QFont font = QApplication::font();
        font.setFamilies({"Noto Sans", "Noto Sans CJK KR"});
        font.setPointSizeF(std::max(font.pointSizeF(), 9.5));
        QApplication::setFont(font);
    }
    const Theme theme = Theme::of(kind);
    QApplication::setPalette(paletteOf(theme));
    qApp->setStyleSheet(styleSheetOf(theme));
}

void setButtonLook(QAbstractButton* button, ButtonLook look)
{
    constexpr std::array names{"normal", "primary", "danger", "flat"};
    const char* name = names.at(std::size_t(look));
    if (button->property("look") == name)
        return;
    button->setProperty("look", name);
    button->style()->unpolish(button);
    button->style()->polish(button);
}

} // namespace fieldwatch
