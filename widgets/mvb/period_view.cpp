#include "widgets/mvb/period_view.h"

#include <QPainter>

namespace fieldwatch::mvb {

namespace {

/// Draws the first of the texts that fits, if any does.
void drawFittingText(QPainter& painter, const QRectF& area, const QStringList& texts)
{
    for (const QString& text : texts) {
        const QSize size = painter.fontMetrics().size(0, text);
        if (size.width() <= area.width() && size.height() <= area.height() + 2) {
            painter.drawText(area, Qt::AlignCenter | Qt::TextDontClip, text);
            return;
        }
    }
}

} // namespace

void PeriodView::setPeriod(const PeriodPicture& picture, Mode mode)
{
    if (picture == m_picture && mode == m_mode)
        return;
    m_picture = picture;
    m_mode = mode;
    update();
}

std::vector<PeriodView::Phase> PeriodView::phases() const
{
    const Theme theme = Theme::current();
    const bool standard = m_mode == Mode::Standard;
    Duration periodicEnd = m_picture.periodicEnd;
    Duration busyEnd = periodicEnd;
    for (const PeriodSlot& slot : m_picture.telegrams) {
        const bool waits = slot.kind == TelegramKind::Poll && slot.reply == Reply::Missing;
        busyEnd = std::min(slot.offset + slot.length + (waits ? defaultReplyWindow : 0ns), m_picture.length);
        if (!standard && slot.kind != TelegramKind::BasicPeriod)
            periodicEnd = busyEnd;
    }
    std::vector<Phase> found{
        {tr("Periodic"), 0ns, periodicEnd, theme.series(0)},
        {standard ? tr("Sporadic") : tr("Broadcast"), periodicEnd, busyEnd, theme.series(1)},
        {tr("Idle"), busyEnd, m_picture.length, theme.muted}};
    std::erase_if(found, [](const Phase& phase) { return phase.to <= phase.from; });
    return found;
}

QRectF PeriodView::plot() const
{
    return QRectF(rect()).adjusted(1, 0, -1, -axisHeight());
}

QRectF PeriodView::across(QRectF row, Duration from, Duration to) const
{
    const auto xOf = [this](Duration at) {
        return plot().left() +
               plot().width() * std::clamp(toSeconds(at) / toSeconds(m_picture.length), 0.0, 1.0);
    };
    row.setLeft(xOf(from));
    row.setRight(xOf(to));
    return row;
}

QRectF PeriodView::telegramRow() const
{
    const QRectF room = plot().adjusted(0, em(this) * 1.6, 0, -em(this) * 0.3);
    const double spare = std::max(room.height() - em(this) * 4, 0.0) / 2;
    return room.adjusted(0, spare, 0, -spare);
}

QString PeriodView::textOf(const PeriodSlot& slot)
{
    QString what = tr("Damaged master frame");
    if (slot.kind == TelegramKind::BasicPeriod) {
        what = tr("Broadcast of the basic period");
    } else if (slot.kind == TelegramKind::Poll) {
        const QString reply = slot.reply == Reply::Good      ? tr("Answered")
                              : slot.reply == Reply::Damaged ? tr("Damaged reply")
                                                             : tr("No reply");
        what = describe(slot.code()) + ", " + addressText(slot.word & highestAddress) + '\n' + reply;
    }
    return what + '\n' +
           tr("Starts at %1, lasts %2").arg(toDurationText(slot.offset), toDurationText(slot.length));
}

std::vector<TimeStrip::Mark> PeriodView::marks() const
{
    std::vector<Mark> found;
    found.reserve(m_picture.telegrams.size());
    for (const PeriodSlot& slot : m_picture.telegrams)
        found.push_back(
            {across(telegramRow(), slot.offset, slot.offset + slot.length), textOf(slot), slot.frame});
    return found;
}

void PeriodView::draw(QPainter& painter, const Theme& theme) const
{
    const double bandHeight = em(this) * 1.3;
    drawAxis(painter, plot().adjusted(0, bandHeight, 0, 0), 0, toMilliseconds(m_picture.length) * 1000, "µs");
    const std::vector<Phase> all = phases();
    for (const Phase& phase : all) {
        const QRectF band = across({0, 0, 0, bandHeight}, phase.from, phase.to).adjusted(0, 0, -1, 0);
        painter.fillRect(band, blend(theme.surface, phase.color, 0.16));
        painter.fillRect(QRectF(band.left(), band.bottom() - 2, band.width(), 2), phase.color);
        painter.setPen(theme.text);
        drawFittingText(painter, band.adjusted(0, 0, 0, -2),
                        {phase.name + "  " + toDurationText(phase.to - phase.from), phase.name});
    }
    for (const PeriodSlot& slot : m_picture.telegrams) {
        const auto phase =
            std::ranges::find_if(all, [&slot](const Phase& one) { return slot.offset < one.to; });
        drawTelegram(painter, theme, slot, phase == all.end() ? theme.muted : phase->color);
    }
}

void PeriodView::drawTelegram(QPainter& painter, const Theme& theme, const PeriodSlot& slot,
                              const QColor& color) const
{
    const QRectF row = telegramRow();
    const Duration end = slot.offset + slot.length;
    if (slot.kind == TelegramKind::BrokenMaster) {
        painter.setPen(theme.warning);
        painter.setBrush(theme.hatch());
        painter.drawRect(across(row, slot.offset, end));
        return;
    }
    const QRectF master = across(row, slot.offset, slot.offset + masterFrameTime);
    painter.fillRect(master, color);
    if (master.width() >= em(this) * 0.7) {
        painter.save();
        painter.translate(master.center());
        painter.rotate(-90);
        painter.setPen(theme.onColor());
        painter.drawText(QRectF(-row.height() / 2, -em(this), row.height(), 2 * em(this)), Qt::AlignCenter,
                         slot.kind == TelegramKind::BasicPeriod ? "T"
                                                                : 'F' + QString::number(int(slot.code())));
        painter.restore();
    }
    if (slot.reply != Reply::Good && slot.reply != Reply::Damaged)
        return;
    const bool good = slot.reply == Reply::Good;
    const QRectF reply =
        across(row, slot.offset + masterFrameTime + slot.replyGap, end).adjusted(0.5, 0.5, -0.5, -0.5);
    painter.setPen(good ? color : theme.warning);
    painter.setBrush(good ? blend(theme.surface, color, 0.16) : theme.tint(Tone::Warning));
    painter.drawRect(reply);
    painter.setPen(theme.text);
    const QString address = addressText(slot.word & highestAddress);
    const QString detail = good ? tr("%1 bytes").arg(replySize(slot.code())) : tr("damaged");
    drawFittingText(painter, reply, {address + '\n' + detail, good ? address : "×"});
}

} // namespace fieldwatch::mvb
