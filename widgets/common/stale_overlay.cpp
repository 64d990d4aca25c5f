#include "widgets/common/stale_overlay.h"

#include "widgets/common/theme.h"

#include <QEvent>
#include <QPainter>

namespace fieldwatch {

StaleOverlay::StaleOverlay(QWidget* covered) : QWidget(covered)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    covered->installEventFilter(this);
    hide();
}

bool StaleOverlay::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        setGeometry(parentWidget()->rect());
    return false;
}

void StaleOverlay::showEvent(QShowEvent* /*event*/)
{
    setGeometry(parentWidget()->rect());
    raise();
}

void StaleOverlay::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    QPainter painter(this);
    painter.setOpacity(0.25);
    painter.fillRect(rect(), theme.window);
    painter.setOpacity(0.6);
    painter.fillRect(rect(), theme.hatch());
}

} // namespace fieldwatch
