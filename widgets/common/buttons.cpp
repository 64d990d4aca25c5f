#include "widgets/common/buttons.h"

#include "widgets/common/icons.h"

#include <QMenu>

namespace fieldwatch {

QPushButton* makeButton(const QString& name, const QString& caption, const QString& icon)
{
    auto* button = new QPushButton(icon.isEmpty() ? QIcon() : themedIcon(icon), caption);
    button->setObjectName(name);
    return button;
}

QToolButton* makeToolButton(const QString& name, const QString& icon, const QString& toolTip,
                            const QString& caption)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(themedIcon(icon));
    button->setToolTip(toolTip);
    button->setAccessibleName(toolTip);
    button->setText(caption);
    button->setToolButtonStyle(caption.isEmpty() ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    return button;
}

QToolButton* makeMenuButton(const QString& name, const QString& icon, const QString& toolTip,
                            const std::function<void(QMenu&)>& fill)
{
    QToolButton* button = makeToolButton(name, icon, toolTip);
    auto* menu = new QMenu(button);
    QObject::connect(button, &QToolButton::clicked, menu, [button, menu, fill] {
        menu->clear();
        fill(*menu);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

} // namespace fieldwatch
