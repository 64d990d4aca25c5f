#include "widgets/fire/fire_banner.h"

#include "widgets/common/labels.h"
#include "widgets/common/lamp.h"

#include <QMouseEvent>
#include <QPainter>

namespace fieldwatch::fire {

FireBanner::FireBanner()
{
    setObjectName("fireBanner");
    setFixedHeight(em(this) * 5);
}

FireBanner::Block FireBanner::blockOf(const QString& caption, const Alarm& fire, const PointList& points)
{
    const auto point = parsePoint(fire.key.source);
    QStringList heading{caption, toClockText(fire.raisedAt)};
    if (fire.unconfirmed || !fire.present)
        heading << describeState(fire);
    return {heading.join("  ·  "), point ? points.place(*point) : fire.text,
            point ? points.particulars(*point) : QString(), fire.unconfirmed ? 0 : fire.frame};
}

FireBanner::Block FireBanner::calmBlock(const FireView& view, Tone tone)
{
    const FireMonitor& monitor = *view.monitor;
    const auto& walkTest = view.field().walkTest();
    if (tone == Tone::Alarm)
        return {{}, view.site().points.place(view.field().latchedFires().front())};
    if (tone == Tone::Info && walkTest && walkTest->isRunning())
        return {{},
                tr("Walk test: %1").arg(walkTest->scope.label()),
                tr("These inputs raise no fire alarm until the test ends.")};
    if (tone == Tone::Info)
        return {{}, tr("Transponders stopped"), tr("They detect no fire. Press Start all to resume.")};
    if (tone == Tone::Good)
        return {{}, tr("No fire"), monitor.headline()};
    if (!view.connected)
        return {
            {}, tr("Fire state unknown"), tr("The link is down. What is shown is the last that was heard.")};
    const std::vector<int> panels = monitor.panels();
    std::vector<int> missing;
    std::ranges::copy_if(panels, std::back_inserter(missing),
                         [&](int panel) { return monitor.panelHealth(panel) != Health::Ok; });
    if (missing.size() == panels.size())
        return {{},
                tr("Fire state unknown"),
                tr("Nothing answers on this line. Check the wiring and the line settings.")};
    if (!missing.empty())
        return {{}, tr("No fire reported"), tr("Nothing is known of panel %1.").arg(rangesText(missing))};
    return {{},
            tr("No fire reported"),
            view.site().isLoop()
                ? tr("Not every transponder has answered yet.")
                : tr("What stood before listening began is unknown until the receiver asks for a refresh.")};
}

void FireBanner::present(const FireView& view)
{
    const Alarm* first = nullptr;
    const Alarm* last = nullptr;
    int fires = 0;
    for (const Alarm& alarm : *view.alarms) {
        if (alarm.key.category != Category::Fire || !alarm.inAlarm())
            continue;
        ++fires;
        first = first && first->id <= alarm.id ? first : &alarm;
        last = last && last->id > alarm.id ? last : &alarm;
    }
    fires = std::max(fires, view.field().latchedCount());
    m_latest = last ? std::optional(*last) : std::nullopt;

    const bool stopped = std::ranges::any_of(
        *view.alarms, [](const Alarm& alarm) { return alarm.present && alarm.key.kind == kinds::stopped; });
    const auto& walkTest = view.field().walkTest();
    Tone tone = view.connected && view.monitor->knowsAll() ? Tone::Good : Tone::Unknown;
    if (fires > 0)
        tone = Tone::Alarm;
    else if (view.connected && (stopped || (walkTest && walkTest->isRunning())))
        tone = Tone::Info;

    std::vector<Block> blocks{first ? blockOf(tr("First fire"), *first, view.site().points)
                                    : calmBlock(view, tone)};
    if (last != first)
        blocks.push_back(blockOf(tr("Latest fire"), *last, view.site().points));
    if (tone == m_tone && fires == m_fires && blocks == m_blocks)
        return;
    m_tone = tone;
    m_fires = fires;
    m_blocks = std::move(blocks);
    QStringList headlines;
    QStringList lines;
    for (const Block& block : m_blocks) {
        headlines << block.headline;
        lines << block.caption << block.headline << block.detail;
    }
    lines.removeAll(QString());
    setAccessibleName(headlines.join(" | "));
    setToolTip(plainToolTip(lines.join('\n')));
    update();
}

QRect FireBanner::blockArea(std::size_t index) const
{
    const int unit = em(this);
    const int left = unit * (m_fires > 0 ? 7 : 5);
    const int each = (width() - left) / int(m_blocks.size());
    return {left + int(index) * each, unit / 4, each - unit, height() - unit / 2};
}

void FireBanner::paintBlock(QPainter& painter, const Block& block, const QRect& area) const
{
    const int unit = em(this);
    const auto draw = [&](const QString& text, const QFont& font, int top, int height) {
        painter.setFont(font);
        painter.drawText(QRect(area.left(), top, area.width(), height), Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, area.width()));
    };
    double size = 2.1;
    while (size > 1.25 &&
           QFontMetrics(scaledFont(font(), size, QFont::Bold)).horizontalAdvance(block.headline) >
               area.width())
        size -= 0.1;
    const int small = unit * 9 / 8;
    const int large = area.height() - 2 * small;
    const int top =
        area.top() + (block.caption.isEmpty() ? small / 2 : small) + (block.detail.isEmpty() ? small / 3 : 0);
    draw(block.caption, scaledFont(font(), 1, QFont::DemiBold), top - small, small);
    draw(block.headline, scaledFont(font(), size, QFont::Bold), top, large);
    draw(block.detail, font(), top + large, small);
}

void FireBanner::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::current();
    const double unit = em(this);
    const bool fire = m_tone == Tone::Alarm;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(fire ? theme.alarm : theme.border);
    painter.setBrush(fire ? theme.alarm : m_tone == Tone::Good ? theme.surface : theme.tint(m_tone));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), unit * 0.4, unit * 0.4);
    painter.setPen(fire ? theme.onColor() : theme.text);
    if (fire) {
        painter.setFont(scaledFont(font(), 1.3, QFont::Bold));
        painter.drawText(QRectF(0, unit * 0.4, unit * 6, unit * 1.6), Qt::AlignCenter, tr("FIRE"));
        painter.setFont(scaledFont(font(), 2.4, QFont::Bold));
        painter.drawText(QRectF(0, unit * 1.8, unit * 6, unit * 2.8), Qt::AlignCenter,
                         QString::number(m_fires));
    } else {
        paintLamp(painter, QRectF(unit * 1.2, unit * 1.2, unit * 2.6, unit * 2.6), m_tone, theme);
    }
    for (std::size_t index = 0; index < m_blocks.size(); ++index) {
        const QRect area = blockArea(index);
        if (fire)
            painter.fillRect(QRectF(area.left() - unit * 0.75, unit * 0.7, 1, height() - unit * 1.4),
                             blend(theme.alarm, theme.onColor(), 0.45));
        paintBlock(painter, m_blocks[index], area);
    }
}

void FireBanner::mouseDoubleClickEvent(QMouseEvent* event)
{
    for (std::size_t index = 0; index < m_blocks.size(); ++index) {
        if (m_blocks[index].frame != 0 && blockArea(index).contains(event->pos()))
            emit frameRequested(m_blocks[index].frame);
    }
}

} // namespace fieldwatch::fire
