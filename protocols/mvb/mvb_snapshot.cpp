#include "protocols/core/state_archive.h"
#include "protocols/mvb/bus_monitor.h"

namespace fieldwatch::mvb {

using namespace archiving;

struct Snapshot {
    using Archive = StateArchive<Snapshot>;

    static constexpr StateFormat format{"mvb", 1};
    static constexpr std::size_t addresses = highestAddress + 1;
    /// For runs and levels, which the monitor itself keeps far lower.
    static constexpr int greatestLevel = 1'000'000;

    template <class Member>
    static Limited<Member, Range> address(Member& member)
    {
        return upTo(member, highestAddress);
    }

    /// A reading of the bus clock, or the time between two.
    template <class Member>
    static Limited<Member, Range> elapsed(Member& member)
    {
        return upTo(member, longestDuration);
    }

    /// The length of one telegram, or a part of a period.
    template <class Member>
    static Limited<Member, Range> brief(Member& member)
    {
        return within(member, -1h, 1h);
    }

    template <class Item>
    static void transfer(Archive& archive, PerLine<Item>& lines)
    {
        archive.value(lines.items);
    }

    static void transfer(Archive& archive, FrameBytes& it)
    {
        archive.members(it, it.m_bytes, upTo(it.m_size, FrameBytes::capacity));
    }

    static void transfer(Archive& archive, DeviceStatus& status) { archive.members(status, status.word); }

    static void transfer(Archive& archive, Probe& probe)
    {
        archive.members(probe, probe.channel, probe.inverted);
    }

    static void transfer(Archive& archive, TelegramCounts& it)
    {
        archive.members(it, it.polls, it.goodReplies, it.damagedReplies, it.missingReplies, it.collisions,
                        it.broadcasts, it.unreadable);
    }

    static void transfer(Archive& archive, Port& it)
    {
        archive.members(it, address(it.address), upTo(it.code, FCode::Process256),
                        upTo(it.state, PortState::Stale), it.expected, it.data, elapsed(it.lastGood),
                        elapsed(it.lastPoll), upTo(it.lastReply, Reply::Unseen), it.polls, it.good,
                        it.damaged, it.missing, elapsed(it.interval), elapsed(it.jitter), it.frame);
    }

    static void transfer(Archive& archive, PortTable::Watch& it)
    {
        archive.members(it, elapsed(it.intervals), it.intervalCount, upTo(it.missedInARow, greatestLevel),
                        elapsed(it.firstSeen), elapsed(it.freshSince), it.alarmed);
    }

    static void transfer(Archive& archive, PortTable& it)
    {
        archive.members(it, unsaved(it.m_config), atMost(it.m_ports, addresses),
                        atMost(it.m_watches, addresses), elapsed(it.m_timedSince), elapsed(it.m_nextRound),
                        upTo(it.m_alarms, addresses), elapsed(it.m_overflowAt));
        archive.require(it.m_ports.size() == it.m_watches.size() && isAscending(it.m_ports, &Port::address));
    }

    static void transfer(Archive& archive, Device& it)
    {
        archive.members(it, address(it.address), it.status, it.lost, upTo(it.missedPolls, greatestLevel),
                        it.messages, elapsed(it.lastHeard), elapsed(it.lostAt), elapsed(it.disturbedAt),
                        it.frame);
    }

    static void transfer(Archive& archive, DeviceList& it)
    {
        archive.members(it, atMost(it.m_devices, addresses), unsaved(it.m_lineReports));
        archive.require(isAscending(it.m_devices, &Device::address));
        if (!archive.isRestoring())
            return;
        it.m_lineReports = {};
        for (const Device& device : it.m_devices)
            it.countLineReports(device, +1);
    }

    static void transfer(Archive& archive, MastershipEvent& it)
    {
        archive.members(it, upTo(it.kind, MastershipEvent::Kind::Outage), address(it.from), address(it.to),
                        elapsed(it.outage), elapsed(it.at), it.time, it.frame);
    }

    static void transfer(Archive& archive, Mastership& it)
    {
        archive.members(it, address(it.m_master), atMost(it.m_events, Mastership::mostEvents),
                        elapsed(it.m_lastFrameEnd), elapsed(it.m_steadySince),
                        upTo(it.m_credit, greatestLevel), it.m_doubt, it.m_unfiltered, it.m_alarmed,
                        it.m_noted, elapsed(it.m_lastOutage), it.m_outages, it.m_transfers);
    }

    static void transfer(Archive& archive, LineWatch& it)
    {
        archive.members(it, unsaved(it.m_line), upTo(it.m_state, LineState::Silent), it.m_good, it.m_damaged,
                        it.m_missing, upTo(it.m_missingInARow, greatestLevel),
                        upTo(it.m_errorLevel, greatestLevel), elapsed(it.m_badAt), it.m_probe, it.m_frame);
    }

    static void transfer(Archive& archive, PeriodSlot& it)
    {
        archive.members(it, brief(it.offset), brief(it.length), brief(it.replyGap),
                        upTo(it.kind, TelegramKind::Stray), upTo(it.reply, Reply::Unseen), it.word, it.frame);
    }

    static void transfer(Archive& archive, PeriodPicture& it)
    {
        archive.members(it, upTo(it.length, 66ms), brief(it.periodicEnd), atMost(it.telegrams, 128));
        archive.require(it.telegrams.empty() || it.length >= 500us);
    }

    static void transfer(Archive& archive, PeriodTracker& it)
    {
        archive.members(it, unsaved(it.m_idleLimit), upTo(it.m_mode, Mode::HighReliability),
                        within(it.m_period, 500us, 66ms), elapsed(it.m_lastEnd), it.m_afterProcessData,
                        it.m_afterBroadcast, atMost(it.m_restarts, 64), it.m_start, it.m_current, it.m_latest,
                        it.m_busiest, it.m_shown, upTo(it.m_periodsInCycle, periodsPerMacroCycle - 1));
    }

    static void transfer(Archive& archive, LoadHistory::Step& step)
    {
        constexpr Duration greatest = longestDuration / LoadHistory::mostSteps;
        archive.members(step, upTo(step.processData, greatest), upTo(step.total, greatest));
    }

    static void transfer(Archive& archive, LoadHistory& it)
    {
        archive.members(it, elapsed(it.m_start), within(it.m_stepLength, 1ms, LoadHistory::longestStep),
                        atMost(it.m_steps, LoadHistory::mostSteps));
        archive.require(!it.m_steps.empty());
    }

    static void transfer(Archive& archive, BusMonitor& it)
    {
        archive.members<Monitor>(
            it, unsaved(it.m_config), it.m_standing, it.m_counts, it.m_ports, it.m_devices, it.m_mastership,
            it.m_lines, it.m_periods, it.m_load, upTo(it.m_form, Form::Gateway), it.m_sampleRate, it.m_timed,
            elapsed(it.m_now), within(it.m_inputClock, -longestDuration, latestTime.time_since_epoch()),
            orNever(it.m_silentAt), it.m_silent, it.m_noiseSinceHeard);
        // The bus clock never goes back, and what is measured from these relies on that.
        for (const Port& port : it.m_ports.ports())
            archive.require(port.lastPoll <= it.m_now);
        const PeriodTracker& periods = it.m_periods;
        archive.require(periods.m_start <= it.m_now && it.m_load.m_start <= it.m_now);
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

} // namespace fieldwatch::mvb
