#pragma once

#include "protocols/eis/station_monitor.h"

namespace fieldwatch::eis {

/// One level of one bit, which an engineer can tick off.
struct Check {
    ElementId id;
    std::size_t position = 0;
    bool level = false;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the defaulted comparison.
    auto operator<=>(const Check&) const = default;
};

/// The commissioning record: which bits an engineer has seen on and off, and when.
class Checklist {
public:
    /// Reads what toCsv() wrote. Throws an Error that names the line.
    static Checklist read(const Attachment& file);
    static bool looksLikeOne(const Attachment& file);
    /// A row for each bit that is named, has been on or is ticked, beside what the traffic showed of it.
    QByteArray toCsv(const StationMonitor& monitor) const;

    const std::map<Check, QString>& ticks() const { return m_ticks; }
    bool isTicked(const Check& check) const { return m_ticks.contains(check); }
    void tick(const Check& check, Time when) { m_ticks.try_emplace(check, toIsoText(when)); }
    void untick(const Check& check) { m_ticks.erase(check); }
    std::vector<Check> checksOf(ElementId id, const StationMonitor& monitor) const;

private:
    /// The time is kept as text, so that a spreadsheet's way of writing it survives.
    std::map<Check, QString> m_ticks;
};

/// What the element list names and what the field has reported, sorted.
std::vector<ElementId> knownElements(const StationMonitor& monitor);

} // namespace fieldwatch::eis
