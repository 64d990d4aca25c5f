#pragma once

#include "protocols/core/frame.h"
#include "protocols/eis/station/bit_table.h"

namespace fieldwatch::eis {

/// What the field last said of an element.
struct Indication {
    ElementId id;
    std::uint8_t byte = 0;
    Meanings bits;
    /// It was reported since the link was last lost.
    bool fresh = false;
    /// The frame that last changed the byte, or first gave it.
    FrameNumber frame = 0;
    Stamp changedAt;
    /// Empty for a bit that has not been seen to change.
    std::array<Stamp, bitsPerElement> bitChangedAt;
    std::uint8_t seenOn = 0;
    std::uint8_t seenOff = 0;

    bool operator==(const Indication&) const = default;
};

/// The last known state of every element that has been reported.
class StationImage {
public:
    /// Sorted by id.
    const std::vector<Indication>& all() const { return m_indications; }
    const Indication* find(ElementId id) const;
    /// Nothing for an element that is unknown or stale.
    std::optional<Meanings> current(ElementId id) const;
    std::optional<Mode> mode() const;

    /// Null where the image is full.
    const Indication* take(Record record, const BitTable& table, const Frame& frame);
    void markStale();

    bool operator==(const StationImage&) const = default;

private:
    friend struct Snapshot;

    std::vector<Indication> m_indications;
};

} // namespace fieldwatch::eis
