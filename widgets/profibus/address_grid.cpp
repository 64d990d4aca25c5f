#include "widgets/profibus/address_grid.h"

#include "widgets/common/drawing.h"
#include "widgets/common/labels.h"
#include "widgets/common/lamp.h"
#include "widgets/profibus/page.h"

#include <QHelpEvent>
#include <QPainter>

namespace fieldwatch::profibus {

namespace {

constexpr int gridColumns = 20;
constexpr int gridRows = 7;

/// A lamp, or a lettered square where several states share a colour.
void paintStateMark(QPainter& painter, const QRectF& area, StationState state, const Theme& theme)
{
    const QString letter = state == StationState::InRing               ? "M"
                           : state == StationState::ParameterFault     ? "P"
                           : state == StationState::ConfigurationFault ? "C"
                           : toneOf(state) == Tone::Alarm              ? "×"
                                                                       : "";
    if (letter.isEmpty()) {
        paintLamp(painter, area, toneOf(state), theme);
        return;
    }
    painter.save();
    painter.setPen(Qt::NoPen);
    painter.setBrush(state == StationState::InRing ? theme.accent : theme.alarm);
    painter.drawRoundedRect(area, area.width() / 5, area.width() / 5);
    QFont font = painter.font();
    font.setPixelSize(qRound(area.height() * 0.8));
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(theme.onColor());
    painter.drawText(area, Qt::AlignCenter | Qt::TextDontClip, letter);
    painter.restore();
}

} // namespace

AddressGrid::AddressGrid(QWidget* parent) : QWidget(parent)
{
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Live list"));
}

void AddressGrid::present(const LiveList& stations)
{
    for (Address address = 0; address < broadcastAddress; ++address) {
        const Station* station = stations.find(address);
        GridCell cell = station ? GridCell{station->kind, station->state, station->ident} : GridCell();
        cell.polled = stations.polled().contains(address);
        GridCell& shown = m_cells[address];
        if (std::tie(cell.kind, cell.state, cell.ident, cell.polled) ==
                std::tie(shown.kind, shown.state, shown.ident, shown.polled) &&
            !shown.words.isEmpty())
            continue;
        if (!station)
            cell.words =
                (cell.polled ? tr("Address %1: polled, with no answer") : tr("Address %1: nothing heard"))
                    .arg(address);
        else
            cell.words =
                nameOf(*station, stations.library()) + ": " + describe(cell.state) +
                (cell.ident ? '\n' + tr("Ident number %1").arg(toIdentText(*cell.ident)) : QString());
        shown = cell;
        update(cellRect(address).toAlignedRect().adjusted(-2, -2, 2, 2));
    }
}

void AddressGrid::setSelected(std::optional<Address> address)
{
    if (std::exchange(m_selected, address) == address)
        return;
    setAccessibleDescription(address ? describeCell(*address) : QString());
    update();
}

QSize AddressGrid::sizeHint() const
{
    return {em(this) * 46, em(this) * 16};
}

QSize AddressGrid::minimumSizeHint() const
{
    return {em(this) * 32, em(this) * 7};
}

QRectF AddressGrid::cellRect(Address address) const
{
    const QSizeF size(double(width()) / gridColumns, double(height()) / gridRows);
    const int row = address / gridColumns;
    return QRectF(QPointF(address % gridColumns * size.width(), row * size.height()), size)
        .adjusted(1.5, 1.5, -1.5, -1.5);
}

bool AddressGrid::isCompact() const
{
    return height() < em(this) * 11;
}

std::optional<Address> AddressGrid::addressAt(QPointF position) const
{
    const int address =
        int(position.y() * gridRows / height()) * gridColumns + int(position.x() * gridColumns / width());
    return rect().contains(position.toPoint()) && address < broadcastAddress ? std::optional(Address(address))
                                                                             : std::nullopt;
}

void AddressGrid::paintCell(QPainter& painter, Address address) const
{
    const Theme theme = Theme::current();
    const GridCell& cell = m_cells[address];
    const QRectF area = cellRect(address);
    const bool listed = cell.state != StationState::Unknown;
    const Tone tone = cell.state == StationState::InRing ? Tone::Info : toneOf(cell.state);
    const double corner = em(this) / 5.0;
    painter.setPen(listed ? QPen(blend(theme.surface, theme.color(tone), 0.55), 1) : Qt::NoPen);
    painter.setBrush(listed || cell.polled ? theme.tint(tone) : blend(theme.surface, theme.raised, 0.5));
    painter.drawRoundedRect(area, corner, corner);

    const double scale = std::clamp(std::min(area.width() / 2.25, area.height() / 1.9) / em(this), 0.75, 1.6);
    const QRectF inner = area.adjusted(2.5 * scale, 1, -2 * scale, -1);
    const QRectF upper(inner.topLeft(), QSizeF(inner.width(), inner.height() * (isCompact() ? 1 : 0.56)));
    painter.setFont(scaledFont(font(), (listed && address >= 100 ? 0.75 : 0.88) * scale,
                               listed ? QFont::Bold : QFont::Normal));
    painter.setPen(listed ? theme.text : blend(theme.surface, theme.muted, cell.polled ? 1 : 0.7));
    painter.drawText(listed ? upper : area,
                     (listed ? Qt::AlignLeft | Qt::AlignVCenter : Qt::AlignCenter) | Qt::TextDontClip,
                     QString::number(address));
    if (listed) {
        const double mark = em(this) * 0.72 * scale;
        paintStateMark(painter, {inner.right() - mark, upper.center().y() - mark / 2, mark, mark}, cell.state,
                       theme);
    }
    if (listed && !isCompact()) {
        painter.setFont(scaledFont(font(), 0.74 * scale));
        const QString kind = cell.kind == StationKind::Master  ? tr("Mst")
                             : cell.kind == StationKind::Slave ? tr("Slv")
                                                               : "?";
        painter.drawText(QRectF(upper.bottomLeft(), inner.bottomRight()), Qt::AlignCenter | Qt::TextDontClip,
                         cell.ident ? toIdentText(*cell.ident).sliced(2) : kind);
    }
    if (m_selected == address) {
        painter.setPen(QPen(hasFocus() ? theme.accent : theme.text, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(area, corner, corner);
    }
}

// It stands in the last row's unused cells.
void AddressGrid::paintLegend(QPainter& painter) const
{
    const Theme theme = Theme::current();
    const QRectF last = cellRect(deliveryAddress);
    const QRectF area(last.right() + em(this) * 0.75, last.top() + 1,
                      width() - last.right() - em(this) * 0.75, last.height() + 0.5);
    const std::vector<std::pair<StationState, QString>> entries{
        {StationState::InRing, tr("Master")},
        {StationState::Exchanging, tr("Exchanging")},
        {StationState::WaitingForParameters, tr("Waiting")},
        {StationState::Diagnosis, tr("Diagnosis")},
        {StationState::Present, tr("Present")},
        {StationState::Lost, tr("Lost")},
        {StationState::ParameterFault, tr("Parameter fault")},
        {StationState::ConfigurationFault, tr("Configuration fault")}};
    constexpr std::array columnEdges{0.0, 0.19, 0.42, 0.69, 1.0};
    painter.setFont(scaledFont(font(), 0.8));
    const double mark = std::min(em(this) * 0.72, area.height() / 2 - 1);
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const std::size_t column = index % 4;
        const QRectF place(area.left() + columnEdges[column] * area.width(),
                           index < 4 ? area.top() : area.center().y(),
                           (columnEdges[column + 1] - columnEdges[column]) * area.width(), area.height() / 2);
        paintStateMark(painter, {place.left(), place.center().y() - mark / 2, mark, mark},
                       entries[index].first, theme);
        const QRectF text = place.adjusted(mark * 1.35, 0, 0, 0);
        painter.setPen(theme.muted);
        painter.drawText(
            text, Qt::AlignVCenter | Qt::TextDontClip,
            painter.fontMetrics().elidedText(entries[index].second, Qt::ElideRight, int(text.width())));
    }
}

void AddressGrid::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (Address address = 0; address < broadcastAddress; ++address) {
        if (event->rect().intersects(cellRect(address).toAlignedRect().adjusted(-1, -1, 1, 1)))
            paintCell(painter, address);
    }
    if (!isCompact())
        paintLegend(painter);
}

bool AddressGrid::event(QEvent* event)
{
    const auto textAt = [this](QPoint position) {
        const auto address = addressAt(position);
        return address ? describeCell(*address) : QString();
    };
    return answerToolTip(event, this, textAt) || QWidget::event(event);
}

void AddressGrid::mousePressEvent(QMouseEvent* event)
{
    if (const auto address = addressAt(event->position()))
        emit selected(*address);
}

void AddressGrid::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (const auto address = addressAt(event->position()))
        emit activated(*address);
}

void AddressGrid::keyPressEvent(QKeyEvent* event)
{
    static const std::map<int, int> steps{
        {Qt::Key_Left, -1}, {Qt::Key_Right, 1}, {Qt::Key_Up, -gridColumns}, {Qt::Key_Down, gridColumns}};
    if (steps.contains(event->key())) {
        const int next = m_selected ? *m_selected + steps.at(event->key()) : 0;
        if (next >= 0 && next < broadcastAddress)
            emit selected(Address(next));
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && m_selected) {
        emit activated(*m_selected);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace fieldwatch::profibus
