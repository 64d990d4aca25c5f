#include "widgets/profibus/ring_view.h"

#include "widgets/common/drawing.h"
#include "widgets/common/labels.h"
#include "widgets/profibus/page.h"

#include <QHelpEvent>
#include <QPainter>

#include <cmath>
#include <numbers>

namespace fieldwatch::profibus {

namespace {

/// With more masters there is room only for their addresses.
constexpr std::size_t mostLabelledMasters = 8;

} // namespace

RingView::RingView(QWidget* parent) : QWidget(parent)
{
    setFocusPolicy(Qt::TabFocus);
    setAccessibleName(tr("Token ring"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void RingView::present(const BusMonitor& bus)
{
    const std::vector<const Station*> stations = bus.liveList().stations();
    const AddressSet ring = bus.token().ring();
    std::vector<Node> nodes;
    for (const Station* station : stations) {
        if (station->kind != StationKind::Master ||
            (station->state == StationState::Present && !ring.contains(station->address)))
            continue;
        const auto slaves = std::ranges::count(stations, std::optional(station->address), &Station::master);
        nodes.push_back({station->address,
                         ring.contains(station->address) ? StationState::InRing : station->state,
                         bus.token().holder() == station->address, int(slaves), station->lastGapPoll,
                         station->stateFrame});
    }
    if (nodes == m_nodes)
        return;
    m_nodes = std::move(nodes);
    m_focused = m_focused < m_nodes.size() ? m_focused : 0;
    update();
}

QSize RingView::minimumSizeHint() const
{
    return {em(this) * 16, em(this) * 12};
}

double RingView::radius() const
{
    return std::min(width(), height()) / 2.0 - em(this) * 2.4;
}

double RingView::nodeRadius() const
{
    return std::min(em(this) * 1.7, radius() * 2.3 / double(std::max<std::size_t>(m_nodes.size(), 7)));
}

/// Clockwise from the top, where `place` counts masters.
QPointF RingView::pointAt(double place, double distance) const
{
    const double angle = 2 * std::numbers::pi * place / double(m_nodes.size());
    return QRectF(rect()).center() + QPointF(std::sin(angle), -std::cos(angle)) * distance;
}

QPointF RingView::centreOf(Address master) const
{
    const auto node = std::ranges::find(m_nodes, master, &Node::address);
    if (node == m_nodes.end())
        return {};
    return pointAt(double(node - m_nodes.begin()),
                   radius() - (node->state == StationState::InRing ? 0 : nodeRadius() * 1.5));
}

const RingView::Node* RingView::nodeAt(QPointF position) const
{
    const auto found = std::ranges::find_if(m_nodes, [&](const Node& node) {
        return QLineF(centreOf(node.address), position).length() <= nodeRadius();
    });
    return found == m_nodes.end() ? nullptr : &*found;
}

QString RingView::describeNode(const Node& node) const
{
    QStringList lines{
        tr("Master %1: %2")
            .arg(QString::number(node.address), node.holds ? tr("Holds the token") : describe(node.state)),
        tr("Slaves: %1").arg(node.slaves)};
    if (node.gapPoll)
        lines << tr("Last GAP poll: address %1").arg(*node.gapPoll);
    return lines.join('\n');
}

void RingView::paintArc(QPainter& painter, std::size_t index) const
{
    const Theme theme = Theme::current();
    const Node& node = m_nodes[index];
    const double middle = double(index) + 0.5;
    const double head = std::min(em(this) * 0.42, nodeRadius() * 0.4);
    painter.save();
    painter.translate(pointAt(middle, radius()));
    painter.rotate(360 * middle / double(m_nodes.size()));
    painter.setPen(Qt::NoPen);
    painter.setBrush(node.holds ? theme.accent : theme.muted);
    painter.drawPolygon(QPolygonF{{head, 0}, {-head, -head}, {-head, head}});
    painter.restore();
    if (!node.gapPoll || node.state != StationState::InRing || m_nodes.size() > mostLabelledMasters)
        return;
    painter.setFont(scaledFont(font(), 0.85));
    painter.setPen(theme.muted);
    const QString text = tr("GAP poll %1").arg(*node.gapPoll);
    const QPointF outwards = pointAt(middle, 1) - pointAt(middle, 0);
    const QPointF inset(outwards.x() * (painter.fontMetrics().horizontalAdvance(text) / 2.0 + em(this) * 0.8),
                        outwards.y() * em(this) * 1.2);
    painter.drawText(squareAround(pointAt(middle, radius()) - inset, 1), Qt::AlignCenter | Qt::TextDontClip,
                     text);
}

void RingView::paintNode(QPainter& painter, std::size_t index) const
{
    const Theme theme = Theme::current();
    const Node& node = m_nodes[index];
    const QPointF centre = centreOf(node.address);
    const double size = nodeRadius();
    const bool inRing = node.state == StationState::InRing;
    const QColor colour = inRing ? theme.accent : theme.color(toneOf(node.state));
    if (node.holds) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(blend(theme.surface, theme.accent, 0.25));
        painter.drawEllipse(centre, size * 1.28, size * 1.28);
    }
    painter.setPen(QPen(colour, 2, inRing ? Qt::SolidLine : Qt::DotLine));
    painter.setBrush(node.holds ? colour : theme.surface);
    painter.drawEllipse(centre, size, size);

    const bool roomy = size >= em(this) * 1.4;
    painter.setPen(node.holds ? theme.onColor() : inRing ? theme.text : colour);
    painter.setFont(scaledFont(font(), std::min(1.3, size / em(this) * 1.1), QFont::Bold));
    painter.drawText(squareAround(centre - QPointF(0, roomy ? size * 0.2 : 0), size), Qt::AlignCenter,
                     QString::number(node.address));
    if (roomy) {
        painter.setFont(scaledFont(font(), 0.75));
        const QString word = node.holds                         ? tr("token")
                             : inRing                           ? tr("master")
                             : node.state == StationState::Lost ? tr("left")
                                                                : tr("waits");
        painter.drawText(squareAround(centre + QPointF(0, size * 0.42), size), Qt::AlignCenter, word);
    }
    if (hasFocus() && index == m_focused) {
        painter.setPen(QPen(theme.text, 1, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(centre, size * 1.36, size * 1.36);
    }
}

void RingView::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.border, em(this) / 5.0, m_nodes.empty() ? Qt::DotLine : Qt::SolidLine));
    const QPointF centre = QRectF(rect()).center();
    painter.drawEllipse(centre, radius(), radius());
    if (m_nodes.empty()) {
        painter.setPen(theme.muted);
        painter.drawText(squareAround(centre, radius() * 0.75), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("No token has been seen. Some captures leave tokens out."));
    }
    for (std::size_t index = 0; index < m_nodes.size(); ++index)
        paintArc(painter, index);
    for (std::size_t index = 0; index < m_nodes.size(); ++index)
        paintNode(painter, index);
}

bool RingView::event(QEvent* event)
{
    const auto textAt = [this](QPoint position) {
        const Node* node = nodeAt(position);
        return node ? describeNode(*node) : QString();
    };
    return answerToolTip(event, this, textAt) || QWidget::event(event);
}

void RingView::mouseReleaseEvent(QMouseEvent* event)
{
    if (const Node* node = nodeAt(event->position()))
        emit frameRequested(node->frame);
}

void RingView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (!m_nodes.empty() && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        m_focused = (m_focused + (key == Qt::Key_Right ? 1 : m_nodes.size() - 1)) % m_nodes.size();
        setAccessibleDescription(describeNode(m_nodes[m_focused]));
        update();
    } else if (!m_nodes.empty() && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
        emit frameRequested(m_nodes[m_focused].frame);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace fieldwatch::profibus
