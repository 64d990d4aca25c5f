#include "widgets/common/icons.h"

#include "widgets/common/theme.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace fieldwatch {

namespace {

QPixmap renderedIcon(const QString& name, QSize size, const QColor& color)
{
    const QString key =
        QString("icon/%1/%2x%3/%4").arg(name).arg(size.width()).arg(size.height()).arg(color.rgba());
    QPixmap pixmap;
    if (QPixmapCache::find(key, &pixmap))
        return pixmap;
    pixmap = QPixmap(size);
    pixmap.fill(Qt::transparent);
    QFile file(":/icons/" + name + ".svg");
    if (file.open(QIODevice::ReadOnly) && !size.isEmpty()) {
        QPainter painter(&pixmap);
        QSvgRenderer(file.readAll().replace("currentColor", color.name().toLatin1())).render(&painter);
    }
    QPixmapCache::insert(key, pixmap);
    return pixmap;
}

class ThemedIconEngine final : public QIconEngine {
public:
    explicit ThemedIconEngine(QString name) : m_name(std::move(name)) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(m_name); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        paintIcon(*painter, m_name, area, colorFor(mode));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        return renderedIcon(m_name, size, colorFor(mode));
    }

private:
    static QColor colorFor(QIcon::Mode mode)
    {
        const Theme theme = Theme::current();
        return mode == QIcon::Disabled ? blend(theme.muted, theme.surface, 0.35) : theme.text;
    }

    QString m_name;
};

} // namespace

QIcon themedIcon(const QString& name)
{
    return QIcon(new ThemedIconEngine(name));
}

void paintIcon(QPainter& painter, const QString& name, const QRectF& area, const QColor& color)
{
    const QPixmap pixmap =
        renderedIcon(name, (area.size() * painter.device()->devicePixelRatioF()).toSize(), color);
    painter.drawPixmap(area, pixmap, pixmap.rect());
}

} // namespace fieldwatch
