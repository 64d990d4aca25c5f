#include "protocols/mvb/bus_timing.h"

namespace fieldwatch::mvb {

namespace {

constexpr Duration shortestPeriod = 950us;
constexpr Duration longestPeriod = 2550us;
/// How far a period's first frame may be off its time.
constexpr Duration startTolerance = 15us;
constexpr Duration periodResolution = 10us;
constexpr std::size_t restartsToCompare = 48;
constexpr std::size_t mostSlots = 128;

/// The shortest time after which nearly every restart is followed by another.
std::optional<Duration> commonSpacing(const std::vector<Duration>& restarts)
{
    std::vector<Duration> spacings;
    for (auto from = restarts.begin(); from != restarts.end(); ++from) {
        for (auto to = from + 1; to != restarts.end() && *to - *from <= longestPeriod; ++to) {
            if (*to - *from >= shortestPeriod)
                spacings.push_back(*to - *from);
        }
    }
    std::ranges::sort(spacings);
    for (auto first = spacings.begin(); first != spacings.end(); ++first) {
        const auto last = std::upper_bound(first, spacings.end(), *first + 2 * startTolerance);
        if (std::size_t(last - first) >= restarts.size() * 3 / 4)
            return (first[(last - first) / 2] + periodResolution / 2) / periodResolution * periodResolution;
    }
    return std::nullopt;
}

} // namespace

void PeriodTracker::onTelegram(const Telegram& telegram, Duration now, FrameNumber frame)
{
    const bool processData = telegram.carriesProcessData();
    const bool broadcast = telegram.kind == TelegramKind::BasicPeriod;
    const bool restart =
        telegram.readable() && m_lastEnd &&
        (now - *m_lastEnd > m_idleLimit || m_afterBroadcast || (processData && !m_afterProcessData));
    m_lastEnd = now + telegram.length;
    if (telegram.readable()) {
        m_afterProcessData = processData;
        m_afterBroadcast = broadcast;
    }

    if (broadcast) {
        m_mode = Mode::HighReliability;
        if (const Duration announced = std::chrono::microseconds(telegram.word());
            announced >= shortestPeriod)
            m_period = announced;
    } else if (telegram.is(FCode::GeneralEvent) || telegram.is(FCode::Message)) {
        m_mode = Mode::Standard;
    }
    if (restart && m_mode != Mode::HighReliability)
        onRestart(now);
    if (m_period && telegram.kind != TelegramKind::Stray)
        place(telegram, now, frame, restart);
}

void PeriodTracker::onRestart(Duration now)
{
    m_restarts.push_back(now);
    if (m_restarts.size() < restartsToCompare)
        return;
    // Restarts that were lost to damage can hide the period and leave its double standing.
    const auto spacing = commonSpacing(m_restarts);
    if (spacing && spacing != 2 * m_period.value_or(0ns))
        m_period = spacing;
    m_restarts.clear();
}

void PeriodTracker::place(const Telegram& telegram, Duration now, FrameNumber frame, bool restart)
{
    const Duration period = m_period.value_or(longestPeriod);
    // Process data comes first in a period, and on HR-MVB nothing else makes the master pause.
    const bool certainStart = restart && (telegram.carriesProcessData() || m_mode == Mode::HighReliability);
    if (!m_start && !certainStart)
        return;
    const Duration elapsed = now - m_start.value_or(now) + startTolerance;
    if (certainStart || elapsed >= period) {
        if (elapsed >= period)
            closePeriod();
        const Duration intoPeriod = elapsed % period - startTolerance;
        m_start = certainStart || intoPeriod <= startTolerance ? now : now - intoPeriod;
        m_current.telegrams.clear();
        m_current.periodicEnd = {};
        m_current.length = period;
    }
    const Duration offset = now - m_start.value_or(now);
    if (telegram.carriesProcessData())
        m_current.periodicEnd = offset + telegram.length;
    if (m_current.telegrams.size() < mostSlots)
        m_current.telegrams.push_back({offset, telegram.length, telegram.replyGap, telegram.kind,
                                       telegram.reply,
                                       telegram.readable() ? telegram.word() : std::uint16_t(0), frame});
}

void PeriodTracker::closePeriod()
{
    const auto weight = [](const PeriodPicture& picture) {
        Duration busy{};
        for (const PeriodSlot& slot : picture.telegrams)
            busy += slot.length;
        // Coarse, so that sampling jitter does not choose among equals.
        return std::pair(picture.periodicEnd > 0ns, (busy + 5us) / 10us);
    };
    std::swap(m_latest, m_current);
    if (weight(m_latest) > weight(m_busiest))
        m_busiest = m_latest;
    if (++m_periodsInCycle == periodsPerMacroCycle) {
        m_periodsInCycle = 0;
        m_shown = m_busiest;
        m_busiest = {};
    }
}

void PeriodTracker::loseStep()
{
    m_start.reset();
    m_restarts.clear();
}

void LoadHistory::onTelegram(const Telegram& telegram, Duration now)
{
    constexpr auto limit = std::int64_t(mostSteps);
    while (now - m_start >= limit * m_stepLength && m_stepLength < longestStep) {
        std::vector<Step> merged((m_steps.size() + 1) / 2);
        for (std::size_t index = 0; index < m_steps.size(); ++index) {
            merged[index / 2].processData += m_steps[index].processData;
            merged[index / 2].total += m_steps[index].total;
        }
        m_steps = std::move(merged);
        m_stepLength *= 2;
    }
    if (now - m_start >= std::int64_t(m_steps.size()) * m_stepLength) {
        const std::int64_t index = (now - m_start) / m_stepLength;
        const std::int64_t dropped = std::max<std::int64_t>(index + 1 - limit, 0);
        m_steps.erase(m_steps.begin(), m_steps.begin() + std::min(dropped, std::int64_t(m_steps.size())));
        m_start += dropped * m_stepLength;
        m_steps.resize(std::size_t(index + 1 - dropped));
    }
    const Duration busy = std::max(telegram.length - telegram.replyGap, 0ns);
    m_steps.back().total += busy;
    if (telegram.carriesProcessData())
        m_steps.back().processData += busy;
}

std::optional<double> LoadHistory::recentLoad() const
{
    const auto recent = steps().last(std::min(steps().size(), std::size_t(1024ms / m_stepLength)));
    if (recent.empty())
        return std::nullopt;
    Duration busy{};
    for (const Step& step : recent)
        busy += step.total;
    return toSeconds(busy) / (toSeconds(m_stepLength) * double(recent.size()));
}

} // namespace fieldwatch::mvb
