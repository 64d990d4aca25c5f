#include "widgets/profibus/state_diagram.h"

#include "widgets/common/drawing.h"
#include "widgets/common/labels.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>
#include <cmath>

namespace fieldwatch::profibus {

namespace {

constexpr int diagramColumns = 4;
constexpr int diagramRows = 3;

/// Column and row, in the order of the states.
constexpr std::array<QPoint, fdlStateCount> statePlaces{
    {{0, 1}, {0, 2}, {0, 0}, {1, 1}, {1, 0}, {2, 0}, {3, 0}, {2, 1}, {2, 2}, {1, 2}, {3, 2}}};

/// Those of a sound bus. The others are drawn once they have happened.
bool isUsualTransition(FdlState from, FdlState to)
{
    using State = FdlState;
    constexpr std::array<std::pair<State, State>, 17> usual{{{State::Offline, State::PassiveIdle},
                                                             {State::Offline, State::ListenToken},
                                                             {State::ListenToken, State::ActiveIdle},
                                                             {State::ListenToken, State::ClaimToken},
                                                             {State::ActiveIdle, State::ClaimToken},
                                                             {State::ActiveIdle, State::UseToken},
                                                             {State::ClaimToken, State::UseToken},
                                                             {State::UseToken, State::AwaitDataResponse},
                                                             {State::AwaitDataResponse, State::UseToken},
                                                             {State::UseToken, State::CheckAccessTime},
                                                             {State::CheckAccessTime, State::UseToken},
                                                             {State::CheckAccessTime, State::PassToken},
                                                             {State::PassToken, State::AwaitStatusResponse},
                                                             {State::AwaitStatusResponse, State::PassToken},
                                                             {State::PassToken, State::CheckTokenPass},
                                                             {State::CheckTokenPass, State::PassToken},
                                                             {State::CheckTokenPass, State::ActiveIdle}}};
    return std::ranges::count(usual, std::pair(from, to)) > 0;
}

/// Where the way from the middle of `box` to `towards` leaves it.
QPointF edgeOf(const QRectF& box, QPointF towards)
{
    const QPointF way = towards - box.center();
    return box.center() +
           way / std::max(std::abs(way.x()) * 2 / box.width(), std::abs(way.y()) * 2 / box.height());
}

} // namespace

StateDiagram::StateDiagram(QWidget* parent) : QWidget(parent)
{
    setFocusPolicy(Qt::TabFocus);
    setAccessibleName(tr("FDL state diagram"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void StateDiagram::present(const std::optional<FdlStatus>& status)
{
    const auto same = [](const std::optional<FdlStatus>& left, const std::optional<FdlStatus>& right) {
        return left && right ? left->transitions == right->transitions
                             : left.has_value() == right.has_value();
    };
    if (!same(status, m_status) || !same(m_status, m_before))
        update();
    m_before = m_status ? m_status : status;
    m_status = status;
}

std::optional<FdlState> StateDiagram::currentState() const
{
    return m_status ? std::optional(m_status->state) : std::nullopt;
}

bool StateDiagram::wasJustTaken(FdlState from, FdlState to) const
{
    const auto count = [&](const FdlStatus& status) {
        return status.transitions[std::size_t(from)][std::size_t(to)];
    };
    return m_status && m_before && count(*m_status) > count(*m_before);
}

QSize StateDiagram::minimumSizeHint() const
{
    return {em(this) * 30, em(this) * 10};
}

QRectF StateDiagram::boxOf(FdlState state) const
{
    const QPoint place = statePlaces.at(std::size_t(state));
    const QSizeF size(width() * 0.2, std::min(height() * 0.21, em(this) * 3.6));
    const double spare = std::max(0.0, height() - size.height() * 6.5);
    return {QPointF(2 + place.x() * (width() - 4 - size.width()) / (diagramColumns - 1),
                    2 + spare / 2 + place.y() * (height() - 4 - spare - size.height()) / (diagramRows - 1)),
            size};
}

std::uint64_t StateDiagram::entriesOf(FdlState state) const
{
    std::uint64_t entries = 0;
    for (std::size_t from = 0; m_status && from < fdlStateCount; ++from)
        entries += m_status->transitions[from][std::size_t(state)];
    return entries;
}

QString StateDiagram::explain(FdlState state) const
{
    const std::array<QString, fdlStateCount> meanings{
        tr("Takes no part in the bus."),
        tr("A slave: answers requests, and never holds the token."),
        tr("Learns the ring, and waits to be asked in."),
        tr("In the ring, and waits for the token."),
        tr("Makes a token after a silence of T_TO."),
        tr("Holds the token and sends its requests."),
        tr("Waits one slot time for a reply."),
        tr("Checks whether hold time and work remain."),
        tr("Polls one GAP address if one is due, then passes the token."),
        tr("Listens whether the successor has taken the token."),
        tr("Waits for the answer to a GAP poll.")};
    return nameOf(state) + '\n' + meanings.at(std::size_t(state));
}

void StateDiagram::paintTransition(QPainter& painter, FdlState from, FdlState to, bool usual) const
{
    const Theme theme = Theme::current();
    const QRectF source = boxOf(from);
    const QRectF target = boxOf(to);
    const QPoint span = statePlaces.at(std::size_t(to)) - statePlaces.at(std::size_t(from));
    QLineF line(edgeOf(source, target.center()), edgeOf(target, source.center()));
    QPolygonF way{line.p1(), line.p2()};
    if (span.x() == 0 && std::abs(span.y()) == 2) {
        // Round the state that lies between.
        const double side = source.right() + em(this) * 0.8;
        const double inset = source.height() / 4 * (span.y() > 0 ? 1 : -1);
        way = QPolygonF{{source.right(), source.center().y() + inset},
                        {side, source.center().y() + inset},
                        {side, target.center().y() - inset},
                        {target.right(), target.center().y() - inset}};
    } else if (isUsualTransition(to, from) || !usual) {
        const QLineF normal = line.normalVector().unitVector();
        way.translate((normal.p2() - normal.p1()) * em(this) * 0.3);
    }
    const bool lit = wasJustTaken(from, to);
    const QColor colour = lit ? theme.accent : blend(theme.border, theme.muted, 0.45);
    painter.setPen(QPen(colour, lit ? 2.2 : 1.2, usual || lit ? Qt::SolidLine : Qt::DashLine));
    painter.drawPolyline(way);

    QLineF barb(way.last(), way[way.size() - 2]);
    barb.setLength(em(this) * 0.55);
    QPolygonF head{way.last()};
    for (const int turn : {22, -44}) {
        barb.setAngle(barb.angle() + turn);
        head << barb.p2();
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(head);
}

void StateDiagram::paintState(QPainter& painter, FdlState state) const
{
    const Theme theme = Theme::current();
    const bool current = currentState() == state;
    bool passed = false;
    for (std::size_t other = 0; other < fdlStateCount; ++other)
        passed = passed || wasJustTaken(FdlState(other), state);
    const QRectF box = boxOf(state);
    const bool focused = hasFocus() && state == m_focused;
    painter.setPen(focused ? QPen(theme.text, 2, Qt::DashLine)
                           : QPen(current || passed ? theme.accent : theme.border, 1.2));
    painter.setBrush(current ? theme.accent : passed ? theme.tint(Tone::Info) : theme.raised);
    painter.drawRoundedRect(box, em(this) / 3.0, em(this) / 3.0);

    QFont nameFont = scaledFont(font(), 1, current ? QFont::Bold : QFont::Normal);
    const double needed = QFontMetricsF(nameFont).horizontalAdvance(nameOf(state));
    nameFont = scaledFont(nameFont, std::min(1.0, (box.width() - 10) / needed), nameFont.weight());
    const QColor ink = current ? theme.onColor() : m_status ? theme.text : theme.muted;
    const double lift = m_status ? em(this) * 0.45 : 0;
    painter.setFont(nameFont);
    painter.setPen(ink);
    painter.drawText(box.translated(0, -lift), Qt::AlignCenter, nameOf(state));
    if (!m_status)
        return;
    painter.setFont(scaledFont(font(), 0.8));
    painter.setPen(current ? ink : theme.muted);
    painter.drawText(box.translated(0, lift * 1.2), Qt::AlignCenter,
                     current ? tr("now") : QString("%1 ×").arg(entriesOf(state)));
}

void StateDiagram::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t from = 0; from < fdlStateCount; ++from) {
        for (std::size_t to = 0; to < fdlStateCount; ++to) {
            const bool usual = isUsualTransition(FdlState(from), FdlState(to));
            if (usual || (m_status && m_status->transitions[from][to] > 0))
                paintTransition(painter, FdlState(from), FdlState(to), usual);
        }
    }
    for (std::size_t state = 0; state < fdlStateCount; ++state)
        paintState(painter, FdlState(state));
}

bool StateDiagram::event(QEvent* event)
{
    const auto textAt = [this](QPoint position) {
        QString text;
        for (std::size_t state = 0; state < fdlStateCount; ++state) {
            if (boxOf(FdlState(state)).contains(position))
                text = explain(FdlState(state));
        }
        return text;
    };
    return answerToolTip(event, this, textAt) || QWidget::event(event);
}

void StateDiagram::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right) {
        QWidget::keyPressEvent(event);
        return;
    }
    m_focused = FdlState((std::size_t(m_focused) + (event->key() == Qt::Key_Right ? 1 : fdlStateCount - 1)) %
                         fdlStateCount);
    setAccessibleDescription(explain(m_focused));
    QToolTip::showText(mapToGlobal(boxOf(m_focused).bottomLeft().toPoint()), plainToolTip(explain(m_focused)),
                       this);
    update();
}

} // namespace fieldwatch::profibus
