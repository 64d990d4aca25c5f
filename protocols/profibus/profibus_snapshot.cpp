#include "protocols/core/state_archive.h"
#include "protocols/profibus/bus_monitor.h"

namespace fieldwatch::profibus {

using namespace archiving;

struct Snapshot {
    using Archive = StateArchive<Snapshot>;

    static constexpr StateFormat format{"profibus", 1};
    static constexpr int longestRun = 1 << 30;

    template <class Member>
    static Limited<Member, Range> address(Member& member)
    {
        return upTo(member, broadcastAddress);
    }

    static auto data(Bytes& bytes) { return atMost(bytes, 255); }
    static auto run(int& count) { return upTo(count, longestRun); }

    static void transfer(Archive& archive, AddressSet& set)
    {
        constexpr std::int64_t lowest = std::numeric_limits<std::int64_t>::min();
        archive.members(set, within(set.m_words, lowest, ~lowest));
    }

    static void transfer(Archive& archive, Control& control) { archive.members(control, control.byte); }

    static void transfer(Archive& archive, TroubleBook::Tally& it)
    {
        archive.members(it, it.count, it.time, it.frame, it.text);
    }

    static void transfer(Archive& archive, TroubleBook::Entry& it)
    {
        archive.members(it, it.alarmed, it.text, orNever(it.clearAt), it.firstRecentRaise,
                        run(it.recentRaises));
    }

    static void transfer(Archive& archive, TroubleBook& it)
    {
        archive.members(it, it.m_standing, it.m_tallies, it.m_joins, address(it.m_entries),
                        orNever(it.m_deadline), it.m_notesPaidUntil);
        for (const auto& entry : it.m_entries)
            archive.require(std::size_t(entry.first.first) < troubleCount);
        archive.require(it.m_deadline == never || !it.m_entries.empty());
    }

    static void transfer(Archive& archive, Station& it)
    {
        archive.members(it, address(it.address), upTo(it.kind, StationKind::Slave),
                        upTo(it.state, StationState::NoAnswer), it.ident, address(it.master),
                        address(it.lastGapPoll), it.frames, it.retries, it.losses, it.damagedReplies,
                        it.refusals, data(it.diagnosis), data(it.parameters), data(it.expectedConfiguration),
                        data(it.actualConfiguration), data(it.inputs), data(it.outputs), it.lastHeard,
                        it.stateFrame, it.diagnosisFrame, it.dataFrame);
        archive.require(it.diagnosis.empty() || it.diagnosis.size() >= DiagnosisHead::size);
    }

    static void transfer(Archive& archive, LiveList::Record& it)
    {
        archive.value<Station>(it);
        archive.members<Station>(it, it.lastPolled, run(it.silentTries), run(it.damagedRun),
                                 run(it.garbledRun), run(it.soundRun), it.cleanCyclesAtRun,
                                 it.strayDamageAtRun);
    }

    static void transfer(Archive& archive, LiveList::Cycle& it)
    {
        archive.members(it, it.open, address(it.initiator), address(it.responder), it.control,
                        upTo(it.sap, Sap::Default), it.firstByte, it.isRetry,
                        upTo(it.answer, LiveList::Answer::Full), it.damaged, it.garbledReply);
    }

    static void transfer(Archive& archive, LiveList& it)
    {
        archive.members(it, unsaved(it.m_library), atMost(it.m_records, addressCount), unsaved(it.m_index),
                        it.m_cycle, it.m_polled, it.m_leaving, it.m_gapPolls, it.m_cleanCycles,
                        it.m_strayDamage, it.m_settled);
        if (!archive.isRestoring())
            return;
        it.m_index = {};
        for (std::uint8_t place = 0; const Station& station : it.m_records)
            archive.require(std::exchange(it.m_index[station.address], ++place) == 0);
    }

    static void transfer(Archive& archive, Gap& gap)
    {
        // A gap is as long as the time stamps say, and those may jump.
        constexpr Duration longest = latestTime.time_since_epoch();
        archive.members(gap, gap.timed, within(gap.measured, -longest, longest),
                        within(gap.possible, -longest, longest));
    }

    static void transfer(Archive& archive, TokenWatch::Pass& it)
    {
        archive.members(it, address(it.sender), address(it.receiver), it.dirty, it.gap, it.time, it.frame);
    }

    static void transfer(Archive& archive, TokenWatch& it)
    {
        archive.members(it, unsaved(it.m_slotTime), it.m_ring, address(it.m_successor), address(it.m_holder),
                        address(it.m_passer), it.m_holderSpoke, run(it.m_tries), it.m_newPass, it.m_dirty,
                        it.m_doubts, upTo(it.m_doubtCount, it.m_doubts.size()), it.m_rashClaims,
                        it.m_rotations, it.m_ringFrame);
    }

    static void transfer(Archive& archive, RotationTimes& it)
    {
        archive.members(it, it.count, it.total, unsaved(it.minimum), it.maximum);
        if (it.count > 0)
            archive.value(it.minimum);
    }

    static void transfer(Archive& archive, LineStatistics::Sample& it)
    {
        archive.members(it, it.start, it.rotations, it.characters);
    }

    static void transfer(Archive& archive, LineStatistics& it)
    {
        archive.members(it, unsaved(it.m_characterTime), it.m_rotations,
                        atMost(it.m_samples, LineStatistics::samplesKept), it.m_lastRotation, it.m_stamp,
                        it.m_stampBefore, it.m_batchTime, it.m_usualBatchTime);
        archive.require(isAscending(it.m_samples, &LineStatistics::Sample::start));
    }

    static void transfer(Archive& archive, BusMonitor& it)
    {
        archive.members<Monitor>(it, unsaved(it.m_options), it.m_book, it.m_stations, it.m_token,
                                 it.m_statistics, it.m_guard, it.m_lastTraffic, it.m_downSince,
                                 orNever(it.m_silentAt), it.m_nextSweep, orNever(it.m_settledAt),
                                 it.m_forgotten, it.m_settled, it.m_heardFrame, it.m_babble,
                                 run(it.m_ownAddressHeard), it.m_warnedOfSlotTime);
    }
};

Bytes BusMonitor::save() const
{
    return saveState<Snapshot>(*this, Snapshot::format);
}

void BusMonitor::restore(ByteView state)
{
    restoreState<Snapshot>(*this, Snapshot::format, state);
}

} // namespace fieldwatch::profibus
