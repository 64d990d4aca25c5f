#include "widgets/common/style.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFile>
#include <QFileDialog>
#include <QHeaderView>
#include <QProxyStyle>
#include <QPushButton>
#include <QTreeView>

namespace fieldwatch {

namespace {

/// Qt's own file dialog measures its columns without our padding, and cuts every size and date short.
void fitFileColumns(QFileDialog& dialog)
{
    const auto* list = dialog.findChild<QTreeView*>("treeView");
    if (!list || list->header()->count() == 0)
        return;
    dialog.setMinimumWidth(em(&dialog) * 50);
    list->header()->setStretchLastSection(false);
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
}

/// A dialog does not learn of a button that was made the default before it had that parent. Enter would then
/// press the first one, which is Cancel.
void announceDefaultButton(const QDialogButtonBox& box)
{
    for (QPushButton* button : box.findChildren<QPushButton*>()) {
        if (button->isDefault()) {
            button->setDefault(false);
            button->setDefault(true);
        }
    }
}

/// Fusion, in which the wheel changes only the field that has the focus. Otherwise, scrolling through a form
/// would silently change whatever passed under the pointer.
class ProgramStyle final : public QProxyStyle {
public:
    ProgramStyle() : QProxyStyle("Fusion") {}

    using QProxyStyle::polish;
    void polish(QWidget* widget) override
    {
        QProxyStyle::polish(widget);
        if (auto* files = qobject_cast<QFileDialog*>(widget))
            fitFileColumns(*files);
        if (const auto* box = qobject_cast<QDialogButtonBox*>(widget))
            announceDefaultButton(*box);
        if (!qobject_cast<QAbstractSpinBox*>(widget) && !qobject_cast<QComboBox*>(widget))
            return;
        if (widget->focusPolicy() == Qt::WheelFocus)
            widget->setFocusPolicy(Qt::StrongFocus);
        widget->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::Wheel || static_cast<QWidget*>(watched)->hasFocus())
            return false;
        event->ignore();
        return true;
    }
};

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
        QApplication::setStyle(new ProgramStyle);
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
