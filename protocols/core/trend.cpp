#include "protocols/core/trend.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace fieldwatch {

void Trend::add(Time time, const Value& value)
{
    std::optional<double> level = toNumber(value);
    const bool isFlag = std::holds_alternative<bool>(value);
    if (isFlag && m_levels.isEmpty() && m_samples.empty())
        m_levels = {"false", "true"};
    // The first value decides between numbers and words. A word among numbers has no place on the axis.
    const bool inWords = !m_levels.isEmpty() || (m_samples.empty() && !level);
    if (inWords && !std::holds_alternative<std::monostate>(value)) {
        const QString word = toText(value);
        if (!m_levels.contains(word) && m_levels.size() < mostLevels)
            m_levels << (m_levels.size() + 1 < mostLevels ? word : "…");
        level = double(m_levels.contains(word) ? m_levels.indexOf(word) : mostLevels - 1);
    }
    if (level && !std::isfinite(*level))
        level.reset();
    if (m_samples.empty() ? !level : m_samples.back().value == level)
        return;
    m_samples.push_back({m_samples.empty() ? time : std::max(time, m_samples.back().time), level});
    if (m_samples.size() >= capacity)
        m_samples = thinned(m_samples.front().time, m_samples.back().time, capacity / 8);
}

std::vector<Trend::Sample> Trend::thinned(Time from, Time until, std::size_t slotCount) const
{
    auto sample = std::ranges::lower_bound(m_samples, from, {}, &Sample::time);
    const auto end = std::ranges::upper_bound(m_samples, until, {}, &Sample::time);
    std::vector<Sample> kept;
    if (sample != m_samples.begin())
        kept.push_back({from, std::prev(sample)->value});
    const Duration slot =
        std::max(Duration(1), (until - from) / std::int64_t(std::max<std::size_t>(slotCount, 1)));
    while (sample < end) {
        const Time slotEnd = sample->time + slot;
        auto lowest = end;
        auto highest = end;
        auto gap = end;
        auto last = sample;
        for (; sample < end && sample->time < slotEnd; last = sample++) {
            if (!sample->value)
                gap = sample;
            if (sample->value && (lowest == end || sample->value < lowest->value))
                lowest = sample;
            if (sample->value && (highest == end || sample->value > highest->value))
                highest = sample;
        }
        std::array chosen{lowest, highest, gap, last};
        std::ranges::sort(chosen);
        for (std::size_t index = 0; index < chosen.size(); ++index) {
            if (chosen[index] != end && (index == 0 || chosen[index] != chosen[index - 1]))
                kept.push_back(*chosen[index]);
        }
    }
    return kept;
}

QString Trend::textAt(Time time) const
{
    const auto after = std::ranges::upper_bound(m_samples, time, {}, &Sample::time);
    const auto value = after == m_samples.begin() ? std::nullopt : std::prev(after)->value;
    if (!value)
        return {};
    return m_levels.isEmpty() ? toText(*value)
                              : m_levels.value(qsizetype(std::clamp<double>(*value, 0, mostLevels)));
}

} // namespace fieldwatch
