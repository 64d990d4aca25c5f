#include "widgets/fire/plan_view.h"

#include "widgets/common/lamp.h"

#include <QApplication>
#include <QMouseEvent>

namespace fieldwatch::fire {

namespace {

/// Scene units. Every plan is scaled to the same width.
constexpr double sheetWidth = 1000;
constexpr double trayPitch = 50;
constexpr int trayColumns = 20;
constexpr double markerSize = 36;
/// With more fires than this on one floor, their names would hide the plan.
constexpr int mostFireLabels = 6;

QString markerCode(PointType type)
{
    //: Marks on a floor plan, in this order: smoke, heat, flame, detector, call point, water flow, feedback,
    //: tamper, bell, siren, strobe, broadcast, shutter, door, smoke control, pump, release, exit light,
    //: relay.
    return PlanView::tr("S H F D CP W FB T B SI ST PA SH DR SC P GR EX R").section(' ', int(type), int(type));
}

} // namespace

PlanView::PlanView(FireView view, std::shared_ptr<const PlanSet> plans)
    : m_view(std::move(view)), m_plans(std::move(plans))
{
    setAccessibleName(tr("Floor plan"));
}

void PlanView::loadPicture(const Attachment* plan)
{
    if (plan && *plan == m_pictureFile)
        return;
    m_pictureFile = plan ? *plan : Attachment();
    m_picture.reset();
    m_notice = m_view.site().points.all().empty()
                   ? tr("Floor plans show the points of the point list. Import one on the Points page.")
                   : tr("This floor has no plan yet. Choose one on the Floor plans page.");
    try {
        if (plan)
            m_picture = std::make_unique<PlanPicture>(*plan);
    } catch (const Error& error) {
        m_notice = error.message();
    }
}

void PlanView::showFloor(const QString& floorKey)
{
    const bool sameFloor = std::exchange(m_floor, floorKey) == floorKey;
    if (!sameFloor)
        select(std::nullopt);
    m_heldAt.reset();
    loadPicture(m_plans->planOf(floorKey));
    const QSizeF shape = m_picture ? m_picture->size() : QSizeF(2, 1);
    const QRectF before =
        std::exchange(m_sheet, QRectF(0, 0, sheetWidth, sheetWidth * shape.height() / shape.width()));
    m_markers.clear();
    int waiting = 0;
    for (const ListedPoint& point : m_view.site().points.all()) {
        if (point.floor.key != floorKey)
            continue;
        QPointF centre =
            m_sheet.bottomLeft() +
            (QPointF(QPoint(waiting % trayColumns, waiting / trayColumns)) + QPointF(0.5, 1.3)) * trayPitch;
        if (const auto where = m_plans->placeOf(point.id))
            centre = {where->x() * m_sheet.width(), where->y() * m_sheet.height()};
        else
            ++waiting;
        m_markers.push_back({point.id, centre, m_view.look(point.id).tone});
    }
    m_hasTray = waiting > 0;
    const int rows = (waiting + trayColumns - 1) / trayColumns;
    setSceneRect(m_sheet.adjusted(0, 0, 0, m_hasTray ? (rows + 0.9) * trayPitch : 0));
    if (!sameFloor || before != m_sheet)
        fit();
    else
        zoomBy(1);
    viewport()->update();
}

void PlanView::present(const FireView& view)
{
    m_view = view;
    for (Marker& marker : m_markers) {
        const Tone tone = view.look(marker.point).tone;
        if (std::exchange(marker.tone, tone) != tone)
            viewport()->update();
    }
}

std::optional<int> PlanView::symbolOf(PointId point) const
{
    const auto found = std::ranges::find(m_markers, point, &Marker::point);
    return found == m_markers.end() ? std::nullopt : std::optional(int(found - m_markers.begin()));
}

QRectF PlanView::symbolArea(int symbol) const
{
    const double size = std::clamp(transform().m11() * markerSize, em(this) * 0.9, em(this) * 1.9);
    return {viewportTransform().map(m_markers.at(symbol).centre) - QPointF(size, size) / 2,
            QSizeF(size, size)};
}

QString PlanView::symbolText(int symbol) const
{
    return m_view.site().points.describe(pointOf(symbol)) + '\n' + m_view.look(pointOf(symbol)).text;
}

void PlanView::paintMarker(QPainter& painter, int symbol, const Theme& theme) const
{
    const Marker& marker = m_markers.at(symbol);
    const QRectF area = symbolArea(symbol);
    const double size = area.width();
    const bool abnormal =
        marker.tone == Tone::Alarm || marker.tone == Tone::Warning || marker.tone == Tone::Info;
    const QColor color = marker.tone == Tone::Neutral ? theme.muted : theme.color(marker.tone);
    if (marker.tone == Tone::Alarm) {
        QColor glow = color;
        glow.setAlpha(55);
        painter.setPen(QPen(color, 1.5));
        painter.setBrush(glow);
        painter.drawEllipse(area.center(), size * 1.25, size * 1.25);
    }
    const double radius = marker.point.side == Side::Input ? size / 2 : size / 6;
    painter.setPen(QPen(color, 1.25));
    painter.setBrush(abnormal ? color : theme.surface);
    painter.drawRoundedRect(area, radius, radius);
    if (marker.tone == Tone::Unknown) {
        painter.setBrush(theme.hatch());
        painter.drawRoundedRect(area, radius, radius);
    }
    QFont code = scaledFont(font(), 1, QFont::Bold);
    code.setPixelSize(qRound(size * 0.52));
    painter.setFont(code);
    painter.setPen(abnormal ? theme.onColor() : color);
    painter.drawText(area, Qt::AlignCenter, markerCode(m_view.site().points.typeOf(marker.point)));
    if (abnormal) {
        const QRectF badge(area.right() - size * 0.3, area.top() - size * 0.3, size * 0.62, size * 0.62);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.surface);
        painter.drawEllipse(badge.adjusted(-1, -1, 1, 1));
        paintLamp(painter, badge, marker.tone, theme);
    }
}

void PlanView::paintFireLabel(QPainter& painter, int symbol, const Theme& theme) const
{
    const double unit = em(this);
    const QRectF marker = symbolArea(symbol);
    painter.setFont(scaledFont(font(), 0.95, QFont::Bold));
    const QString text = painter.fontMetrics().elidedText(m_view.site().points.title(pointOf(symbol)),
                                                          Qt::ElideRight, int(unit * 12));
    QRectF label(0, 0, painter.fontMetrics().horizontalAdvance(text) + unit * 0.7, unit * 1.2);
    label.moveCenter(marker.center() - QPointF(0, marker.height() * 1.25 + unit * 0.4));
    label.moveLeft(std::max(0.0, std::min(label.left(), viewport()->width() - label.width())));
    if (!viewport()->rect().contains(marker.center().toPoint()))
        return;
    label.moveTop(label.top() < 0 ? marker.bottom() + marker.height() / 2 : label.top());
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.alarm);
    painter.drawRoundedRect(label, unit / 4, unit / 4);
    painter.setPen(theme.onColor());
    painter.drawText(label, Qt::AlignCenter, text);
}

void PlanView::paintDrawing(QPainter& painter)
{
    const Theme theme = Theme::current();
    const QRectF sheet = sheetArea();
    painter.setPen(theme.muted);
    if (m_picture) {
        m_picture->paint(painter, sheet, viewport()->rect(), theme);
    } else {
        painter.fillRect(sheet, theme.raised);
        painter.drawText(sheet.adjusted(em(this), 0, -em(this), 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_notice);
    }
    if (m_hasTray) {
        painter.setFont(scaledFont(font(), 0.9));
        painter.drawText(
            QRectF(sheet.bottomLeft(), QSizeF(sheet.width(), transform().m11() * trayPitch * 0.8)),
            Qt::AlignVCenter | Qt::TextDontClip, tr("Not placed yet"));
    }
    std::vector<int> fires;
    for (int symbol = 0; symbol < symbolCount(); ++symbol) {
        if (m_markers[symbol].tone == Tone::Alarm)
            fires.push_back(symbol);
        else
            paintMarker(painter, symbol, theme);
    }
    for (const int symbol : fires)
        paintMarker(painter, symbol, theme);
    for (const int symbol : fires) {
        if (std::ssize(fires) <= mostFireLabels || symbol == selected())
            paintFireLabel(painter, symbol, theme);
    }
}

void PlanView::mousePressEvent(QMouseEvent* event)
{
    SymbolView::mousePressEvent(event);
    m_dragging = false;
    if (m_placing && event->button() == Qt::LeftButton && symbolAt(event->position()))
        m_heldAt = event->pos();
}

void PlanView::mouseMoveEvent(QMouseEvent* event)
{
    const auto symbol = selected();
    if (!m_heldAt || !symbol) {
        SymbolView::mouseMoveEvent(event);
        return;
    }
    m_dragging =
        m_dragging || (event->pos() - *m_heldAt).manhattanLength() >= QApplication::startDragDistance() / 2;
    if (m_dragging) {
        m_markers.at(*symbol).centre = mapToScene(event->pos());
        viewport()->update();
    }
}

void PlanView::mouseReleaseEvent(QMouseEvent* event)
{
    const auto symbol = selected();
    if (std::exchange(m_heldAt, std::nullopt) && m_dragging && symbol)
        drop(*symbol, mapToScene(event->pos()));
    else
        SymbolView::mouseReleaseEvent(event);
}

void PlanView::keyPressEvent(QKeyEvent* event)
{
    constexpr double keyStep = 10;
    const auto symbol = selected();
    const QPointF direction = arrowDirection(event->key());
    if (m_placing && symbol && event->key() == Qt::Key_Delete) {
        emit moved(pointOf(*symbol), std::nullopt);
    } else if (m_placing && symbol && !direction.isNull() && event->modifiers() & Qt::ShiftModifier) {
        const QPointF next = m_markers.at(*symbol).centre + direction * keyStep;
        drop(*symbol,
             {std::clamp(next.x(), 0.0, m_sheet.width()), std::clamp(next.y(), 0.0, m_sheet.height())});
    } else {
        SymbolView::keyPressEvent(event);
    }
}

void PlanView::drop(int symbol, const QPointF& centre)
{
    const QPointF shares(centre.x() / m_sheet.width(), centre.y() / m_sheet.height());
    emit moved(pointOf(symbol), m_sheet.contains(centre) ? std::optional(shares) : std::nullopt);
}

} // namespace fieldwatch::fire
