#include "protocols/core/state_archive.h"
#include "protocols/fire/loop_monitor.h"
#include "protocols/fire/receiver_monitor.h"

namespace fieldwatch::fire {

using namespace archiving;

struct Snapshot {
    using Archive = StateArchive<Snapshot>;

    static constexpr StateFormat receiverFormat{"fire", 1};
    static constexpr StateFormat loopFormat{"fire-loop", 1};

    static auto mask(Mask& channels) { return upTo(channels, allChannels); }

    static void transfer(Archive& archive, TransponderId& id)
    {
        archive.members(id, within(id.panel, 1, mostPanels), upTo(id.number, mostTransponders));
    }

    static void transfer(Archive& archive, PointId& point)
    {
        archive.members(point, upTo(point.side, Side::Output), point.transponder,
                        within(point.channel, 1, channelCount));
        archive.require(isTransponderNumber(point.transponder.number));
    }

    static void transfer(Archive& archive, Request& request)
    {
        archive.members(request, upTo(request.opcode, Opcode::Poll), request.target, request.value);
        archive.require(!carriesMask(request.opcode) ||
                        (isTransponderNumber(request.target.number) && request.value <= allChannels));
    }

    /// Only reports are kept.
    static void transfer(Archive& archive, Message& report)
    {
        archive.members(report, within(report.station, 1, mostPanels),
                        within(report.opcode, Opcode::FireReport, Opcode::SilentReport),
                        atMost(report.payload, 256));
        archive.require(!report.payload.empty());
    }

    static void transfer(Archive& archive, TransponderReading& reading)
    {
        archive.members(reading, within(reading.number, 1, mostTransponders), mask(reading.active),
                        reading.open, mask(reading.outputs), reading.inhibited, reading.silent);
    }

    static void transfer(Archive& archive, TransponderState& it)
    {
        archive.members(it, mask(it.active), mask(it.alarmed), mask(it.latched), mask(it.silenced),
                        mask(it.openInputs), mask(it.openOutputs), mask(it.outputs), mask(it.inhibitedInputs),
                        mask(it.inhibitedOutputs), mask(it.inputTest), mask(it.outputTest),
                        mask(it.requested), mask(it.driven), mask(it.inherited), mask(it.failed), it.silent,
                        it.heard, it.activeKnown, it.openKnown, it.silenceKnown, it.settingsKnown, it.stopped,
                        it.requestedAt, it.frame, it.inputFrames, it.outputFrame);
    }

    static void transfer(Archive& archive, WalkScope& scope)
    {
        archive.members(scope, upTo(scope.kind, WalkScope::Kind::Zone), scope.name);
    }

    static void transfer(Archive& archive, WalkTest& test)
    {
        archive.members(test, test.scope, test.startedAt, orNever(test.endsAt), test.ticked);
    }

    static void transfer(Archive& archive, Keys& keys)
    {
        archive.members(keys, keys.autoReset, keys.bellsSilenced, keys.blocked);
    }

    static void transfer(Archive& archive, FieldState& field)
    {
        archive.members(field, unsaved(field.m_site), sameSize(field.m_panels), field.m_keys,
                        field.m_walkTest, field.m_revision, unsaved(field.m_latchedCount));
        if (!archive.isRestoring())
            return;
        field.m_latchedCount = 0;
        for (const QList<TransponderState>& panel : field.m_panels) {
            for (const TransponderState& state : panel)
                field.m_latchedCount += std::popcount(state.latched);
        }
    }

    static void transfer(Archive& archive, StationWatch::Station& station)
    {
        archive.members(station, station.heardAt, upTo(station.unanswered, 1000),
                        upTo(station.health, Health::Silent), station.watched, station.alarmed);
    }

    static void transfer(Archive& archive, StationWatch& it)
    {
        const std::size_t last = it.m_stations.size() - 1;
        archive.members(it, sameSize(it.m_stations), upTo(it.m_suspects, last), unsaved(it.m_tries),
                        unsaved(it.m_replyWait), unsaved(it.m_silenceLimit), unsaved(it.m_missesUnasked),
                        upTo(it.m_lastTry, last), orNever(it.m_lastTryEnds), orNever(it.m_lineDue),
                        it.m_revision, it.m_proven);
    }

    static void transfer(Archive& archive, FireMonitor& it)
    {
        archive.members<Monitor>(it, it.m_field, it.m_stations, it.m_panelFrames, it.m_revision,
                                 unsaved(it.m_site), upTo(it.m_accumulation, std::chrono::seconds(255)),
                                 it.m_stopped, it.m_rejections, it.m_latestFrame);
    }

    static void transfer(Archive& archive, ReceiverMonitor::PanelTalk& talk)
    {
        archive.members(talk, talk.request, talk.lastPollAt, upTo(talk.count, mostTransponders),
                        upTo(talk.refresh, Refresh::Complete), talk.reported, talk.mayAnswerLate,
                        talk.lastReport, talk.lastNumber, talk.unconfirmed, talk.mayReturn,
                        within(talk.aheadOfReports, 1, mostTransponders));
    }

    static void transfer(Archive& archive, ReceiverMonitor& monitor)
    {
        archive.value<FireMonitor>(monitor);
        archive.members<FireMonitor>(monitor, monitor.m_panels);
    }

    static void transfer(Archive& archive, LoopStatus& status)
    {
        archive.members(status, mask(status.active), status.open, upTo(status.previous, Opcode::Acknowledge),
                        status.activeKnown, status.openKnown);
    }

    static void transfer(Archive& archive, ReplyFigures& figures)
    {
        archive.members(figures, figures.replies, figures.misses, figures.replyTime);
    }

    static void transfer(Archive& archive, LoopMonitor::TransponderTalk& talk)
    {
        archive.members(talk, talk.request, talk.askedAt, talk.status, talk.figures);
    }

    static void transfer(Archive& archive, LoopMonitor& it)
    {
        archive.value<FireMonitor>(it);
        archive.members<FireMonitor>(it, sameSize(it.m_talks), it.m_misses,
                                     upTo(it.m_lastPolled, mostTransponders), it.m_scanStart, it.m_scanTime);
    }
};

Bytes ReceiverMonitor::save() const
{
    return saveState<Snapshot>(*this, Snapshot::receiverFormat);
}

void ReceiverMonitor::restore(ByteView state)
{
    restoreState<Snapshot>(*this, Snapshot::receiverFormat, state);
}

Bytes LoopMonitor::save() const
{
    return saveState<Snapshot>(*this, Snapshot::loopFormat);
}

void LoopMonitor::restore(ByteView state)
{
    restoreState<Snapshot>(*this, Snapshot::loopFormat, state);
}

} // namespace fieldwatch::fire
