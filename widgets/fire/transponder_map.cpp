#include "widgets/fire/transponder_map.h"

#include "widgets/common/lamp.h"

namespace fieldwatch::fire {

namespace {

/// In the scene, from one cell to the next.
constexpr double cellPitch = 100;
constexpr int mostRingedFires = 32;

/// All of a cell but its number. Thousands are drawn, so each kind is made once per paint.
QPixmap cellPicture(Tone tone, double size, bool numbered, double ratio, const Theme& theme)
{
    QPixmap picture(QSizeF(size * ratio + 1, size * ratio + 1).toSize());
    picture.setDevicePixelRatio(ratio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF area(0.5, 0.5, size - 1, size - 1);
    const bool abnormal = tone == Tone::Alarm || tone == Tone::Warning || tone == Tone::Info;
    painter.setPen(abnormal             ? theme.color(tone)
                   : tone == Tone::Good ? blend(theme.surface, theme.good, 0.35)
                                        : blend(theme.surface, theme.border, 0.7));
    painter.setBrush(tone == Tone::Neutral ? theme.surface
                     : tone == Tone::Alarm ? blend(theme.surface, theme.alarm, 0.4)
                                           : theme.tint(tone));
    painter.drawRoundedRect(area, size / 8, size / 8);
    if (tone == Tone::Unknown)
        painter.fillRect(area.adjusted(1, 1, -1, -1), theme.hatch());
    if (abnormal)
        paintLamp(painter, numbered ? QRectF(size * 0.29, size * 0.52, size * 0.42, size * 0.42) : area, tone,
                  theme);
    return picture;
}

} // namespace

TransponderMap::TransponderMap(FireView view) : m_view(std::move(view))
{
    setAccessibleName(tr("Map of panels and transponders"));
}

void TransponderMap::present(const FireView& view)
{
    m_view = view;
    std::vector<MapCell> cells;
    std::vector<Block> blocks;
    for (const int panel : view.monitor->panels()) {
        blocks.push_back({panel});
        for (TransponderId id{panel, 1}; id.number <= mostTransponders; ++id.number) {
            const bool fitted = view.monitor->has(id) || view.remembered.contains(id);
            if (fitted || view.site().isLoop()) {
                cells.push_back({id, fitted ? view.look(id).tone : Tone::Neutral});
                ++blocks.back().cells;
            }
        }
    }
    if (std::ranges::equal(cells, m_cells, {}, &MapCell::id, &MapCell::id) &&
        blocks.size() == m_blocks.size()) {
        for (std::size_t index = 0; index < cells.size(); ++index)
            m_cells[index].tone = cells[index].tone;
    } else {
        const auto before = selected();
        const TransponderId chosen = before ? transponderOf(*before) : TransponderId{0, 0};
        m_cells = std::move(cells);
        m_blocks = std::move(blocks);
        arrange();
        select(symbolOf(chosen));
    }
    viewport()->update();
}

std::optional<int> TransponderMap::symbolOf(TransponderId id) const
{
    const auto found = std::ranges::find(m_cells, id, &MapCell::id);
    return found == m_cells.end() ? std::nullopt : std::optional(int(found - m_cells.begin()));
}

void TransponderMap::selectMostUrgent()
{
    for (const Tone tone : {Tone::Alarm, Tone::Warning, Tone::Info, Tone::Good}) {
        const auto found = std::ranges::find(m_cells, tone, &MapCell::tone);
        if (found != m_cells.end()) {
            select(int(found - m_cells.begin()));
            return;
        }
    }
}

QSizeF TransponderMap::place(int blockColumns, int cellColumns)
{
    const double blockWidth = cellColumns * cellPitch;
    // Small cells need a heading that is taller than they are, to keep it legible.
    const double scale = viewport()->width() / (blockColumns * (blockWidth + cellPitch));
    const double headingHeight = std::max(cellPitch * 0.7, em(this) * 1.4 / std::max(scale, 0.01));
    double top = 0;
    double bottom = 0;
    auto cell = m_cells.begin();
    for (int index = 0; index < std::ssize(m_blocks); ++index) {
        Block& block = m_blocks[index];
        top = index % blockColumns == 0 ? bottom : top;
        block.heading =
            QRectF(index % blockColumns * (blockWidth + cellPitch), top, blockWidth, headingHeight);
        for (int at = 0; at < block.cells; ++at, ++cell)
            cell->corner =
                block.heading.bottomLeft() + QPointF(QPoint(at % cellColumns, at / cellColumns)) * cellPitch;
        const int rows = (block.cells + cellColumns - 1) / cellColumns;
        bottom = std::max(bottom, block.heading.bottom() + rows * cellPitch + cellPitch / 5);
    }
    return {blockColumns * (blockWidth + cellPitch) - cellPitch, bottom};
}

void TransponderMap::arrange()
{
    const QSizeF room = viewport()->size();
    const double largest = em(this) * 3.2 / cellPitch;
    const auto scaleOf = [&](const QSizeF& size) {
        return std::min({room.width() / size.width(), room.height() / size.height(), largest});
    };
    std::pair best{1, 16};
    double bestScale = 0;
    for (const int blockColumns : {1, 2}) {
        for (const int cellColumns : {64, 52, 43, 37, 32, 26, 20, 16, 14, 12, 10, 8}) {
            const double scale = m_blocks.empty() ? 0 : scaleOf(place(blockColumns, cellColumns));
            if (scale > bestScale) {
                bestScale = scale;
                best = {blockColumns, cellColumns};
            }
        }
    }
    const QSizeF size = place(best.first, best.second);
    setSceneRect(QRectF(QPointF(), size.expandedTo(room / std::max(bestScale, 0.01))).adjusted(-8, 0, 0, 0));
    fit();
}

void TransponderMap::resizeEvent(QResizeEvent* event)
{
    SymbolView::resizeEvent(event);
    arrange();
}

QRectF TransponderMap::symbolArea(int symbol) const
{
    return viewportTransform().mapRect(QRectF(m_cells.at(symbol).corner, QSizeF(cellPitch, cellPitch) * 0.9));
}

QString TransponderMap::symbolText(int symbol) const
{
    const MapCell& cell = m_cells.at(symbol);
    const PointList& points = m_view.site().points;
    if (cell.tone == Tone::Neutral)
        return tr("No transponder has answered at address %1.").arg(cell.id.number);
    QStringList lines{points.describe(cell.id) + ": " + m_view.look(cell.id).text};
    for (const Side side : {Side::Input, Side::Output}) {
        for (const PointId point : pointsOf(side, cell.id)) {
            const Look look = m_view.look(point);
            if (points.find(point) || look.tone == Tone::Alarm || look.tone == Tone::Warning ||
                look.tone == Tone::Info)
                lines << points.title(point) + ": " + look.text;
        }
    }
    return lines.join('\n');
}

void TransponderMap::paintHeading(QPainter& painter, const Block& block, const Theme& theme) const
{
    const Health health = m_view.connected ? m_view.monitor->panelHealth(block.panel) : Health::Unknown;
    QRectF area = viewportTransform().mapRect(block.heading);
    const double unit = std::min<double>(em(this), area.height() * 0.9);
    area.setTop(area.bottom() - unit * 1.4);
    paintLamp(painter, QRectF(area.left(), area.center().y() - unit * 0.4, unit * 0.8, unit * 0.8),
              health == Health::Ok       ? Tone::Good
              : health == Health::Silent ? Tone::Warning
                                         : Tone::Unknown,
              theme);
    const QString title = tr("Panel %1").arg(block.panel);
    painter.setFont(scaledFont(font(), unit / em(this), QFont::Bold));
    painter.setPen(theme.text);
    area.setLeft(area.left() + unit * 1.2);
    painter.drawText(area, Qt::AlignVCenter, title);
    area.setLeft(area.left() + painter.fontMetrics().horizontalAdvance(title) + unit / 2);
    painter.setFont(scaledFont(font(), unit / em(this)));
    painter.setPen(theme.muted);
    painter.drawText(area, Qt::AlignVCenter,
                     health == Health::Ok
                         ? tr("%1 transponders").arg(m_view.monitor->transponders(block.panel).size())
                         : labelOf(health));
}

void TransponderMap::paintDrawing(QPainter& painter)
{
    const Theme theme = Theme::current();
    for (const Block& block : m_blocks)
        paintHeading(painter, block, theme);
    const QTransform transform = viewportTransform();
    const double size = std::floor(transform.m11() * cellPitch * 0.9);
    const bool numbered = size >= em(this) * 1.25;
    QFont numbers = font();
    numbers.setPixelSize(std::max(1, int(std::clamp(em(this) * 0.62, size * 0.3, size * 0.42))));
    painter.setFont(numbers);
    std::map<Tone, QPixmap> pictures;
    const QRectF visible = viewport()->rect();
    for (const MapCell& cell : m_cells) {
        const QRectF area(transform.map(cell.corner).toPoint(), QSizeF(size, size));
        if (!visible.intersects(area))
            continue;
        if (!pictures.contains(cell.tone))
            pictures[cell.tone] = cellPicture(cell.tone, size, numbered, devicePixelRatioF(), theme);
        painter.drawPixmap(area.topLeft(), pictures[cell.tone]);
        if (!numbered)
            continue;
        const bool marked =
            cell.tone != Tone::Good && cell.tone != Tone::Neutral && cell.tone != Tone::Unknown;
        painter.setPen(cell.tone == Tone::Neutral ? blend(theme.muted, theme.surface, 0.4) : theme.text);
        painter.drawText(marked ? area.adjusted(0, 0, 0, -size * 0.44) : area, Qt::AlignCenter,
                         QString::number(cell.id.number));
    }
    // One small cell among two thousand is easily overlooked.
    if (numbered || std::ranges::count(m_cells, Tone::Alarm, &MapCell::tone) > mostRingedFires)
        return;
    painter.setPen(QPen(theme.alarm, 2));
    painter.setBrush(Qt::NoBrush);
    for (int symbol = 0; symbol < symbolCount(); ++symbol) {
        if (m_cells[symbol].tone == Tone::Alarm)
            painter.drawEllipse(symbolArea(symbol).center(), em(this) * 0.8, em(this) * 0.8);
    }
}

} // namespace fieldwatch::fire
