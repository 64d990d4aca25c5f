#include "widgets/fire/plan_picture.h"

#include "widgets/fire/drawing_extent.h"
#include "widgets/fire/fire_page.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>

namespace fieldwatch::fire {

namespace {

constexpr qsizetype largestPlanBytes = 16 << 20;
constexpr qint64 mostPlanPixels = 32'000'000;
constexpr double mostPlanCharacters = 32e6;

/// Refuses what would take too long, or too much memory, before the renderer sees it.
class PlanBudget {
public:
    explicit PlanBudget(QString name) : m_name(std::move(name)) {}

    void spend(const QByteArray& picture)
    {
        // The renderer would unpack it without a limit.
        if (picture.startsWith("\x1F\x8B"))
            throw Error(FirePage::tr("%1 is compressed. Save it as plain SVG.").arg(m_name));
        if (picture.size() > largestPlanBytes)
            failTooLarge();
        spendOnDrawing(DrawingExtent(picture));
    }

    void spendOnPixels(const QByteArray& picture)
    {
        QBuffer buffer;
        buffer.setData(picture);
        const QSize size = QImageReader(&buffer).size().expandedTo({0, 0});
        m_pixels += qint64(size.width()) * size.height();
        if (m_pixels > mostPlanPixels)
            failTooLarge();
    }

private:
    void spendOnDrawing(const DrawingExtent& extent)
    {
        m_characters += extent.characters;
        if (extent.tooDeep || m_characters > mostPlanCharacters) {
            throw Error(
                FirePage::tr(
                    "%1 is too intricate for a plan: with its symbols written out, it may have 32 million characters and nest %2 deep. Save it as PNG.")
                    .arg(m_name, QString::number(DrawingExtent::deepest)));
        }
        for (const QByteArray& embedded : extent.pictures) {
            spend(embedded);
            spendOnPixels(embedded);
        }
    }

    [[noreturn]] void failTooLarge() const
    {
        throw Error(FirePage::tr("%1 is too large for a plan: the limits are 16 MB and 32 million pixels.")
                        .arg(m_name));
    }

    QString m_name;
    qint64 m_pixels = 0;
    double m_characters = 0;
};

/// Keeps each hue, and turns white paper into the theme's surface.
void swapLightAndDark(QImage& image, const QColor& surface)
{
    const std::array ground{surface.red(), surface.green(), surface.blue()};
    for (int row = 0; row < image.height(); ++row) {
        for (QRgb& pixel : std::span(reinterpret_cast<QRgb*>(image.scanLine(row)), image.width())) {
            const auto [least, most] = std::minmax({qRed(pixel), qGreen(pixel), qBlue(pixel)});
            const int shift = 255 - most - least;
            const auto lifted = [shift](int value, int floor) {
                return floor + (value + shift) * (255 - floor) / 255;
            };
            pixel = qRgb(lifted(qRed(pixel), ground[0]), lifted(qGreen(pixel), ground[1]),
                         lifted(qBlue(pixel), ground[2]));
        }
    }
}

} // namespace

PlanPicture::PlanPicture(const Attachment& file)
{
    PlanBudget budget(file.name);
    budget.spend(file.content);
    if (file.content.startsWith("\x89PNG")) {
        budget.spendOnPixels(file.content);
        m_image.loadFromData(file.content, "png");
    } else {
        m_drawing.load(file.content);
    }
    if (size().isEmpty())
        throw Error(FirePage::tr("%1 cannot be read as a PNG or SVG picture.").arg(file.name));
}

QSizeF PlanPicture::size() const
{
    return m_drawing.isValid() ? m_drawing.viewBoxF().size() : QSizeF(m_image.size());
}

void PlanPicture::paint(QPainter& painter, const QRectF& area, const QRect& visible, const Theme& theme)
{
    const double ratio = painter.device()->devicePixelRatioF();
    if (area != m_renderedArea || theme.kind != m_renderedTheme ||
        m_rendered.size() != visible.size() * ratio) {
        m_renderedArea = area;
        m_renderedTheme = theme.kind;
        m_rendered = QImage(visible.size() * ratio, QImage::Format_RGB32);
        m_rendered.setDevicePixelRatio(ratio);
        m_rendered.fill(Qt::white);
        QPainter sheet(&m_rendered);
        sheet.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        // Painting shrinks by skipping pixels, which would drop a plan's thin lines.
        if (m_drawing.isValid())
            m_drawing.render(&sheet, area);
        else if (area.width() * ratio < m_image.width() / 2.0)
            sheet.drawImage(area, m_image.scaled((area.size() * ratio).toSize(), Qt::IgnoreAspectRatio,
                                                 Qt::SmoothTransformation));
        else
            sheet.drawImage(area, m_image);
        sheet.end();
        if (theme.kind == ThemeKind::Dark)
            swapLightAndDark(m_rendered, theme.surface);
    }
    painter.drawImage(visible.topLeft(), m_rendered);
}

} // namespace fieldwatch::fire
