#pragma once

#include "protocols/core/time.h"
#include "protocols/core/value.h"

#include <QStringList>

#include <span>

namespace fieldwatch {

/// The changes of one point over time. Its size is bounded: thinning keeps every peak and every gap.
class Trend {
public:
    static constexpr std::size_t capacity = 40'000;
    static constexpr qsizetype mostLevels = 16;

    struct Sample {
        Time time{};
        /// Nothing where the value is unknown.
        std::optional<double> value;

        bool operator==(const Sample&) const = default;
    };

    /// Times must not go back. A value equal to the one before is dropped.
    void add(Time time, const Value& value);

    const std::vector<Sample>& samples() const { return m_samples; }
    /// The words of a point that is not a number: value n stands for the nth. The last stands for all further
    /// ones.
    const QStringList& levels() const { return m_levels; }
    /// The samples of a range in at most about four per slot, starting with the one in force at `from`.
    std::vector<Sample> thinned(Time from, Time until, std::size_t slotCount) const;
    QString textAt(Time time) const;

private:
    std::vector<Sample> m_samples;
    QStringList m_levels;
};

} // namespace fieldwatch
