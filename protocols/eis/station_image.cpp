#include "protocols/eis/station_image.h"

#include "protocols/eis/station/station.h"

#include <algorithm>

namespace fieldwatch::eis {

const Indication* StationImage::find(ElementId id) const
{
    const auto found = std::ranges::lower_bound(m_indications, id, {}, &Indication::id);
    return found != m_indications.end() && found->id == id ? &*found : nullptr;
}

std::optional<Meanings> StationImage::current(ElementId id) const
{
    const Indication* indication = find(id);
    return indication && indication->fresh ? std::optional(indication->bits) : std::nullopt;
}

std::optional<Mode> StationImage::mode() const
{
    const Indication* indication = find(modeElement);
    return indication && indication->fresh ? modeFromByte(indication->byte) : std::nullopt;
}

const Indication* StationImage::take(Record record, const BitTable& table, const Frame& frame)
{
    auto found = std::ranges::lower_bound(m_indications, record.id, {}, &Indication::id);
    const bool isNew = found == m_indications.end() || found->id != record.id;
    if (isNew && m_indications.size() >= Station::mostElements && record.id != modeElement)
        return nullptr;
    if (isNew)
        found = m_indications.insert(found, {record.id, record.bits});
    found->fresh = true;
    if (!isNew && found->byte == record.bits)
        return &*found;

    found->frame = frame.number;
    found->changedAt = frame.timed ? Stamp(frame.time) : std::nullopt;
    for (std::size_t position = 0; position < bitsPerElement; ++position) {
        if (bitIsOn(found->byte ^ record.bits, position))
            found->bitChangedAt[position] = found->changedAt;
    }
    found->byte = record.bits;
    found->bits = table.row(record.id.kind).read(record.bits);
    found->seenOn |= record.bits;
    found->seenOff |= std::uint8_t(~record.bits);
    return &*found;
}

void StationImage::markStale()
{
    for (Indication& indication : m_indications)
        indication.fresh = false;
}

} // namespace fieldwatch::eis
