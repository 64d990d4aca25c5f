#include "widgets/ctc/diagram/diagram_painter.h"

#include <QPainter>
#include <QPainterPath>

namespace fieldwatch::ctc {

namespace {

QPen roundPen(const QColor& color, double widthInCells, Qt::PenStyle style = Qt::SolidLine)
{
    return {color, widthInCells * cell, style, Qt::RoundCap, Qt::RoundJoin};
}

struct SwitchMark {
    const char* text;
    Tone tone;
};

SwitchMark markOf(eis::SwitchState state)
{
    switch (state) {
    case eis::SwitchState::Normal: return {"N", Tone::Neutral};
    case eis::SwitchState::Reverse: return {"R", Tone::Neutral};
    case eis::SwitchState::MovingToNormal: return {"›N", Tone::Info};
    case eis::SwitchState::MovingToReverse: return {"›R", Tone::Info};
    case eis::SwitchState::Undetected: return {"?", Tone::Warning};
    case eis::SwitchState::Invalid: return {"NR", Tone::Alarm};
    case eis::SwitchState::Fault: break;
    }
    return {"×", Tone::Alarm};
}

} // namespace

DiagramPainter::DiagramPainter(QPainter& painter, const DiagramLayout& layout, const Theme& theme,
                               const StationView* view)
    : m_painter(painter), m_layout(layout), m_theme(theme), m_view(view)
{
    m_painter.setFont(layout.font());
}

std::optional<eis::Meanings> DiagramPainter::bitsOf(std::optional<eis::ElementId> id) const
{
    return m_view && id ? m_view->shown(*id) : std::nullopt;
}

bool DiagramPainter::liesAway(const eis::Lie& lie) const
{
    const auto position = eis::detectedPosition(
        bitsOf(eis::ElementId{eis::Kind::Switch, lie.number}).value_or(eis::Meanings()));
    return position && position != lie.position;
}

bool DiagramPainter::canCarryTrain(const RailShape& shape) const
{
    return std::ranges::none_of(shape.lies, [this](const eis::Lie& lie) { return liesAway(lie); });
}

std::optional<eis::TrackState> DiagramPainter::stateOf(const RailShape& shape) const
{
    if (!shape.rail->track)
        return std::nullopt;
    if (!m_view)
        return eis::TrackState::Clear;
    const auto bits = bitsOf(eis::ElementId{eis::Kind::Track, *shape.rail->track});
    if (!bits)
        return std::nullopt;
    const eis::TrackState state = eis::trackState(*bits);
    // A route leads where a moving switch is going, but a train could be on either leg.
    const bool offRoute =
        state == eis::TrackState::RouteLocked && std::ranges::any_of(shape.lies, [this](const eis::Lie& lie) {
            const eis::Meaning away = lie.position == eis::Position::Normal ? eis::Meaning::MovingToReverse
                                                                            : eis::Meaning::MovingToNormal;
            return bitsOf(eis::ElementId{eis::Kind::Switch, lie.number}).value_or(eis::Meanings()).has(away);
        });
    return state == eis::TrackState::Fault || (canCarryTrain(shape) && !offRoute) ? state
                                                                                  : eis::TrackState::Clear;
}

void DiagramPainter::paint(const QRectF& exposed)
{
    const QRectF near = exposed.adjusted(-cell, -cell, cell, cell);
    paintRails(near);
    for (const eis::Piece& piece : m_layout.station().pieces) {
        if (piece.type == eis::PieceType::Track || !m_layout.area(piece).intersects(near))
            continue;
        if (piece.type == eis::PieceType::Switch)
            paintSwitch(piece);
        else if (piece.type == eis::PieceType::Signal)
            paintSignal(piece);
        else
            paintScenery(piece);
    }
    for (const auto& [track, area] : m_layout.trackLabels()) {
        const eis::ElementId id{eis::Kind::Track, track};
        const bool failed = bitsOf(id).value_or(eis::Meanings()).has(eis::Meaning::TrackFault);
        paintText(area, m_layout.station().nameOf(id), failed ? m_theme.onColor() : m_theme.muted,
                  failed ? m_theme.alarm : QColor());
    }
    if (m_view && m_view->monitor)
        paintTrainNumbers();
}

void DiagramPainter::paintRails(const QRectF& exposed)
{
    // The wider states go on top, so that the ends of their neighbours do not bite into them.
    std::map<std::optional<eis::TrackState>, std::vector<QLineF>> lines;
    for (const RailShape& shape : m_layout.rails()) {
        if (!exposed.contains(shape.line.p1()))
            continue;
        QLineF line = shape.line;
        // A leg is joined to its toe only while the switch is detected that way. The plan shows it normal.
        if (const auto& lie = shape.rail->lie) {
            const auto bits =
                bitsOf(eis::ElementId{eis::Kind::Switch, lie->number}).value_or(eis::Meanings());
            const bool joined =
                lie->position == (m_view ? eis::detectedPosition(bits) : eis::Position::Normal);
            const bool spreadsRight =
                m_layout.plan().leaving(shape.rail->left, eis::Heading::Right).size() > 1;
            if (!joined)
                line = spreadsRight ? QLineF(line.pointAt(0.7), line.p2())
                                    : QLineF(line.p1(), line.pointAt(0.3));
        }
        lines[stateOf(shape)].push_back(line);
    }
    for (const auto& [state, alike] : lines)
        paintTrack(alike, state);
}

// Each state is one stroke, or the rails' soft edges would add up to bumps where they meet.
void DiagramPainter::paintTrack(const std::vector<QLineF>& lines, std::optional<eis::TrackState> state)
{
    const bool locked = state == eis::TrackState::RouteLocked;
    QPainterPath rails;
    QPainterPath marks;
    const auto add = [](QPainterPath& path, QPointF from, QPointF to) {
        if (path.isEmpty() || path.currentPosition() != from)
            path.moveTo(from);
        path.lineTo(to);
    };
    for (const QLineF& line : lines) {
        const QPointF across = QPointF(line.dy(), -line.dx()) / line.length() * cell * 0.22;
        if (state)
            add(rails, line.p1(), line.p2());
        else
            add(rails, line.pointAt(0.25), line.pointAt(0.75));
        if (locked)
            add(marks, line.pointAt(0.35), line.pointAt(0.65));
        else if (state == eis::TrackState::Fault)
            add(marks, line.center() - across, line.center() + across);
    }
    if (!state)
        m_painter.strokePath(rails, roundPen(m_theme.muted, 0.08));
    else if (state == eis::TrackState::Clear)
        m_painter.strokePath(rails, roundPen(blend(m_theme.muted, m_theme.window, 0.1), 0.17));
    else
        m_painter.strokePath(rails, roundPen(locked ? m_theme.good : m_theme.alarm, locked ? 0.3 : 0.38));
    m_painter.strokePath(marks, roundPen(m_theme.window, locked ? 0.09 : 0.16));
}

void DiagramPainter::paintSwitch(const eis::Piece& piece)
{
    const auto bits = bitsOf(piece.element());
    const QRectF area = m_layout.captionArea(piece);
    if (!bits) {
        paintText(area, m_layout.caption(piece) + (m_view ? " –" : ""),
                  m_view         ? m_theme.muted
                  : piece.number ? m_theme.text
                                 : m_theme.warning);
        return;
    }
    const SwitchMark mark = markOf(eis::switchState(*bits));
    const bool settled = mark.tone == Tone::Neutral;
    paintText(area, m_layout.caption(piece) + ' ' + mark.text, settled ? m_theme.text : m_theme.onColor(),
              settled ? m_theme.raised : m_theme.color(mark.tone));
    if (!bits->has(eis::Meaning::Locked))
        return;
    m_painter.setPen(roundPen(m_theme.text, 0.08));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawEllipse(toScene(piece.at), cell * 0.38, cell * 0.38);
}

void DiagramPainter::paintSignal(const eis::Piece& piece)
{
    const auto bits = bitsOf(piece.element());
    const QPointF head = m_layout.signalHead(piece);
    const double ahead = stepOf(piece.heading) * cell;
    const QPointF foot = head - QPointF(ahead * 0.9, 0);
    m_painter.setPen(roundPen(m_theme.muted, 0.09));
    m_painter.drawLine(foot, head);
    m_painter.drawLine(foot - QPointF(0, cell * 0.27), foot + QPointF(0, cell * 0.27));
    paintSignalHead(head, bits);
    paintText(m_layout.captionArea(piece), m_layout.caption(piece),
              piece.number ? m_theme.text : m_theme.warning);

    QRectF tag(0, 0, cell * 0.72, cell * 0.72);
    tag.moveCenter(head + QPointF(ahead * 0.9, 0));
    for (const auto& [meaning, mark] : {std::pair{eis::Meaning::LampFault, SwitchMark{"×", Tone::Alarm}},
                                        {eis::Meaning::Held, {"H", Tone::Info}},
                                        {eis::Meaning::ApproachLocked, {"A", Tone::Unknown}}}) {
        if (!bits || !bits->has(meaning))
            continue;
        paintText(tag, mark.text, m_theme.onColor(), m_theme.color(mark.tone));
        tag.translate(ahead * 0.8, 0);
    }
}

// The bar lies as a semaphore's arm would: level for stop, slanted for caution, upright for proceed.
void DiagramPainter::paintSignalHead(QPointF centre, std::optional<eis::Meanings> bits)
{
    constexpr double radius = cell * 0.4;
    if (!bits) {
        m_painter.setPen(roundPen(m_theme.muted, 0.08));
        m_painter.setBrush(m_theme.raised);
        m_painter.drawEllipse(centre, radius, radius);
        return;
    }
    const eis::Aspect aspect = eis::aspect(*bits);
    const bool stop = aspect == eis::Aspect::Stop;
    const bool caution = aspect == eis::Aspect::Caution;
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(stop ? m_theme.alarm : caution ? m_theme.warning : m_theme.good);
    m_painter.drawEllipse(centre, radius, radius);
    const QPointF arm = QLineF::fromPolar(radius * 0.5, stop ? 0 : caution ? 45 : 90).p2();
    m_painter.setPen(roundPen(m_theme.window, 0.12));
    m_painter.drawLine(centre - arm, centre + arm);
}

void DiagramPainter::paintScenery(const eis::Piece& piece)
{
    const QRectF area = m_layout.area(piece);
    if (piece.type == eis::PieceType::Buffer) {
        m_painter.setPen(roundPen(m_theme.muted, 0.17));
        m_painter.drawLine(area.center() - QPointF(0, cell * 0.4), area.center() + QPointF(0, cell * 0.4));
    } else {
        paintText(area, piece.text, m_theme.muted,
                  piece.type == eis::PieceType::Platform ? m_theme.raised : QColor());
    }
}

void DiagramPainter::paintTrainNumbers()
{
    for (const auto& [track, number] : m_view->monitor->trainNumbers()) {
        std::vector<QPointF> places;
        for (const RailShape& shape : m_layout.rails()) {
            if (shape.rail->track == track && canCarryTrain(shape))
                places.push_back(shape.line.center());
        }
        if (places.empty())
            continue;
        std::ranges::sort(places, {}, &QPointF::x);
        const QPointF middle = (places[places.size() / 2] + places[(places.size() - 1) / 2]) / 2;
        const QRectF area = m_layout.textArea(number, middle).adjusted(-2, -1, 2, 1);
        // A number without a train under it has been announced, or has lost its train.
        const bool occupied = bitsOf(eis::ElementId{eis::Kind::Track, track})
                                  .value_or(eis::Meanings())
                                  .has(eis::Meaning::Occupied);
        paintText(area, number, occupied ? m_theme.window : m_theme.text,
                  occupied ? m_theme.text : m_theme.border);
    }
}

void DiagramPainter::paintText(const QRectF& area, const QString& text, const QColor& color,
                               const QColor& ground)
{
    if (ground.isValid()) {
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(ground);
        m_painter.drawRoundedRect(area, cell * 0.15, cell * 0.15);
    }
    m_painter.setPen(color);
    m_painter.drawText(area, Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, text);
}

void DiagramPainter::paintPath(const eis::RoutePath& path, const QColor& color)
{
    QPolygonF line{toScene(path.rails.front()->end(opposite(path.heading)))};
    for (const eis::Rail* rail : path.rails)
        line << toScene(rail->end(path.heading));
    m_painter.setPen(roundPen(color, 0.8));
    m_painter.drawPolyline(line);
}

void DiagramPainter::paintFrame(const QRectF& area, const QColor& color, Qt::PenStyle style)
{
    if (area.isNull())
        return;
    m_painter.setPen(roundPen(color, 0.08, style));
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawRoundedRect(area.adjusted(-3, -3, 3, 3), cell * 0.2, cell * 0.2);
}

} // namespace fieldwatch::ctc
