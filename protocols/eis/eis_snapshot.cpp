#include "protocols/core/state_archive.h"
#include "protocols/eis/link/link_monitor.h"
#include "protocols/eis/type_a/block_monitor.h"
#include "protocols/eis/type_b/multidrop_monitor.h"

namespace fieldwatch::eis {

using namespace archiving;

struct Snapshot {
    using Archive = StateArchive<Snapshot>;

    static constexpr StateFormat linkFormat{"eis", 1};
    static constexpr StateFormat blockFormat{"eis-a", 1};
    static constexpr StateFormat multidropFormat{"eis-b", 1};
    static constexpr std::size_t mostData = 512;

    /// An enum that holds whatever the wire had.
    template <class Enum>
    static Limited<Enum, Range> anyByte(Enum& code)
    {
        return upTo(code, 0xFF);
    }

    static void transfer(Archive& archive, ElementId& id)
    {
        archive.members(id, upTo(id.kind, Kind::Byte), id.number);
    }

    static void transfer(Archive& archive, Indication& it)
    {
        archive.members(it, it.id, it.byte, unsaved(it.bits), it.fresh, it.frame, it.changedAt,
                        it.bitChangedAt, it.seenOn, it.seenOff);
    }

    static void transfer(Archive& archive, StationImage& image)
    {
        archive.members(image, atMost(image.m_indications, Station::mostElements + 1));
        archive.require(isAscending(image.m_indications, &Indication::id));
    }

    static void transfer(Archive& archive, StationAlarms& alarms)
    {
        archive.members(alarms, unsaved(alarms.m_profile), upTo(alarms.m_standing, Trouble::Crossing),
                        atMost(alarms.m_detectionDue, Station::mostElements));
    }

    static void transfer(Archive& archive, TrainDescriber& describer)
    {
        archive.members(describer, atMost(describer.m_numbers, Station::mostElements));
        for (const auto& entry : describer.m_numbers)
            archive.require(TrainNumber::isValid(entry.second));
    }

    static void transfer(Archive& archive, LinkCounters& it)
    {
        archive.members(it, it.replies, it.retransmissions, it.naks, it.rejected, it.failures);
    }

    static void transfer(Archive& archive, StationMonitor& it)
    {
        archive.members<Monitor>(it, unsaved(it.m_profile), unsaved(it.m_patience), it.m_image, it.m_alarms,
                                 it.m_describer, it.m_counters, upTo(it.m_contact, Contact::Lost),
                                 it.m_lastHeard, orNever(it.m_silenceDue), it.m_silent, it.m_failureText,
                                 it.m_missedReply, it.m_hadFullImage, it.m_overflowed);
        if (!archive.isRestoring())
            return;
        for (Indication& indication : it.m_image.m_indications)
            indication.bits = it.m_profile->bits.row(indication.id.kind).read(indication.byte);
        for (const auto& entry : it.m_alarms.m_detectionDue)
            archive.require(it.m_image.find(entry.first) != nullptr);
    }

    static void transfer(Archive& archive, Message& message)
    {
        archive.members(message, message.sequence, anyByte(message.type), atMost(message.data, mostData));
    }

    static void transfer(Archive& archive, LinkMonitor& it)
    {
        archive.value<StationMonitor>(it);
        archive.members<StationMonitor>(it, unsaved(it.m_rules), it.m_request, it.m_answered, it.m_reply,
                                        it.m_imageIsWhole);
    }

    static void transfer(Archive& archive, Telegram& it)
    {
        archive.members(it, anyByte(it.order), it.continuation, anyByte(it.code), it.area, it.block, it.word,
                        it.words, atMost(it.data, mostData));
    }

    static void transfer(Archive& archive, Job& job)
    {
        archive.members(job, anyByte(job.order), job.area, job.block, job.offset, job.total,
                        atMost(job.data, mostData));
    }

    static void transfer(Archive& archive, JobTracker& jobs)
    {
        archive.members(jobs, jobs.m_open, jobs.m_rest);
    }

    static void transfer(Archive& archive, BlockMonitor& it)
    {
        archive.value<StationMonitor>(it);
        archive.members<StationMonitor>(it, unsaved(it.m_rules), it.m_jobs, it.m_previous);
    }

    static void transfer(Archive& archive, MultidropFrame& it)
    {
        archive.members(it, it.destination, it.source, it.type, it.isLong, it.fourth,
                        atMost(it.data, mostData));
    }

    static void transfer(Archive& archive, Conversation& it)
    {
        archive.members(it, it.last, it.frames, it.changedAt, it.frame);
    }

    static void transfer(Archive& archive, MultidropMonitor& it)
    {
        archive.members<Monitor>(it, unsaved(it.m_flag), unsaved(it.m_patience),
                                 atMost(it.m_conversations, MultidropMonitor::mostConversations), it.m_guard,
                                 orNever(it.m_silenceDue), it.m_silent);
    }
};

Bytes LinkMonitor::save() const
{
    return saveState<Snapshot>(*this, Snapshot::linkFormat);
}

void LinkMonitor::restore(ByteView state)
{
    restoreState<Snapshot>(*this, Snapshot::linkFormat, state);
}

Bytes BlockMonitor::save() const
{
    return saveState<Snapshot>(*this, Snapshot::blockFormat);
}

void BlockMonitor::restore(ByteView state)
{
    restoreState<Snapshot>(*this, Snapshot::blockFormat, state);
}

Bytes MultidropMonitor::save() const
{
    return saveState<Snapshot>(*this, Snapshot::multidropFormat);
}

void MultidropMonitor::restore(ByteView state)
{
    restoreState<Snapshot>(*this, Snapshot::multidropFormat, state);
}

} // namespace fieldwatch::eis
