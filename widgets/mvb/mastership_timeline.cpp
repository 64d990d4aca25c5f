#include "widgets/mvb/mastership_timeline.h"

#include <QPainter>

#include <set>

namespace fieldwatch::mvb {

namespace {

constexpr std::size_t mostLanes = 6;

std::optional<Address> masterAfter(const MastershipEvent& event)
{
    if (event.kind == MastershipEvent::Kind::OfferUnanswered)
        return std::nullopt;
    return event.kind == MastershipEvent::Kind::OfferRefused ? event.from : event.to;
}

Duration outageBefore(const MastershipEvent& event)
{
    return event.kind == MastershipEvent::Kind::Outage ? event.outage.value_or(0ns) : 0ns;
}

} // namespace

void MastershipTimeline::setBus(std::shared_ptr<const BusMonitor> bus)
{
    m_bus = std::move(bus);
    // Where there are more administrators than lanes, the latest masters get them.
    std::set<Address> lanes;
    const std::vector<MastershipEvent>& events = m_bus->mastership().events();
    for (auto event = events.rbegin(); event != events.rend() && lanes.size() < mostLanes; ++event) {
        if (const auto master = masterAfter(*event))
            lanes.insert(*master);
    }
    for (const Device& device : m_bus->deviceList().devices()) {
        if (device.isAdministrator() && lanes.size() < mostLanes)
            lanes.insert(device.address);
    }
    m_lanes.assign(lanes.begin(), lanes.end());
    update();
}

QString MastershipTimeline::partiesText(const MastershipEvent& event)
{
    const auto name = [](std::optional<Address> address) { return address ? addressText(*address) : "?"; };
    if (event.kind == MastershipEvent::Kind::Identified && !event.from)
        return name(event.to);
    return name(event.from) + " → " + name(event.to);
}

Duration MastershipTimeline::span() const
{
    return std::clamp<Duration>(m_bus->now(), 10ms, 60s);
}

QRectF MastershipTimeline::plot() const
{
    const double unit = em(this);
    return QRectF(rect()).adjusted(fontMetrics().horizontalAdvance("0x000") + unit / 2, unit * 1.1, -unit / 2,
                                   -axisHeight());
}

double MastershipTimeline::xOf(Duration at) const
{
    const double share = toSeconds(m_bus->now() - at) / toSeconds(span());
    return plot().right() - std::min(share, 1.0) * plot().width();
}

QRectF MastershipTimeline::laneArea(std::size_t lane) const
{
    const QRectF area = plot();
    const double pitch = area.height() / double(m_lanes.size());
    const double thickness = std::min(pitch * 0.7, em(this) * 1.2);
    return {area.left(), area.top() + pitch * (double(lane) + 0.5) - thickness / 2, area.width(), thickness};
}

std::vector<TimeStrip::Mark> MastershipTimeline::marks() const
{
    std::vector<Mark> found;
    if (!m_bus)
        return found;
    const double reach = em(this) / 4.0;
    for (const MastershipEvent& event : m_bus->mastership().events()) {
        if (m_bus->now() - event.at > span())
            continue;
        QString text = describe(event) + ": " + partiesText(event);
        if (event.outage)
            text += '\n' + tr("No master frame for %1").arg(toDurationText(*event.outage));
        found.push_back({QRectF(QPointF(xOf(event.at - outageBefore(event)) - reach, plot().top()),
                                QPointF(xOf(event.at) + reach, plot().bottom())),
                         text, event.frame});
    }
    return found;
}

void MastershipTimeline::draw(QPainter& painter, const Theme& theme) const
{
    const bool brief = span() < 1s;
    drawAxis(painter, plot(), brief ? -toMilliseconds(span()) : -toSeconds(span()), 0, brief ? "ms" : "s");
    for (std::size_t lane = 0; lane < m_lanes.size(); ++lane) {
        const QRectF area = laneArea(lane);
        painter.fillRect(QRectF(area.left(), area.center().y() - 1, area.width(), 2), theme.border);
        painter.setPen(m_bus->master() == m_lanes[lane] ? theme.text : theme.muted);
        painter.drawText(QRectF(0, area.center().y() - em(this), area.left(), 2 * em(this)), Qt::AlignVCenter,
                         addressText(m_lanes[lane]));
    }
    // A reign is drawn as known only if both its ends name the same master.
    std::optional<Address> master;
    Duration since{};
    for (const MastershipEvent& event : m_bus->mastership().events()) {
        drawReign(painter, theme, master == event.from ? master : std::nullopt, since,
                  event.at - outageBefore(event));
        master = masterAfter(event);
        since = event.at;
    }
    drawReign(painter, theme, master == m_bus->mastership().master() ? master : std::nullopt, since,
              m_bus->now());
    drawOutages(painter, theme);
}

void MastershipTimeline::drawReign(QPainter& painter, const Theme& theme, std::optional<Address> master,
                                   Duration from, Duration to) const
{
    const auto lane = std::ranges::find(m_lanes, master.value_or(highestAddress + 1));
    QRectF area = lane == m_lanes.end() ? plot() : laneArea(std::size_t(lane - m_lanes.begin()));
    area.setLeft(xOf(from));
    area.setRight(xOf(to));
    if (area.width() <= 0)
        return;
    if (lane != m_lanes.end()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme.accent);
        painter.drawRoundedRect(area, 2, 2);
        return;
    }
    painter.fillRect(area, theme.hatch());
    const QString text = tr("Master unknown");
    if (area.width() > painter.fontMetrics().horizontalAdvance(text)) {
        painter.setPen(theme.muted);
        painter.drawText(QRectF(area.left(), 0, area.width(), area.top()), Qt::AlignCenter, text);
    }
}

void MastershipTimeline::drawOutages(QPainter& painter, const Theme& theme) const
{
    painter.setFont(scaledFont(font(), 0.9, QFont::Bold));
    const std::vector<MastershipEvent>& events = m_bus->mastership().events();
    double freeUpTo = width();
    for (auto event = events.rbegin(); event != events.rend() && m_bus->now() - event->at <= span();
         ++event) {
        if (event->kind != MastershipEvent::Kind::Outage)
            continue;
        const double right = xOf(event->at) + 1;
        const double left = xOf(event->at - outageBefore(*event)) - 1;
        const QRectF area(left, plot().top(), right - left, plot().height());
        painter.setPen(theme.alarm);
        painter.setBrush(theme.tint(Tone::Alarm));
        painter.drawRect(area);
        const QString text = toDurationText(outageBefore(*event));
        const double textWidth = painter.fontMetrics().horizontalAdvance(text) + em(this) / 2.0;
        const double textLeft = std::min(area.center().x() - textWidth / 2, width() - textWidth);
        if (textLeft + textWidth <= freeUpTo) {
            const QRectF label(textLeft, 0, textWidth, area.top() - 1);
            painter.fillRect(label, theme.surface);
            painter.drawText(label, Qt::AlignCenter, text);
            freeUpTo = textLeft;
        }
    }
}

} // namespace fieldwatch::mvb
