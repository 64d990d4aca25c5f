#include "protocols/fire/simulated_loop.h"

namespace fieldwatch::fire {

Bytes LineNoise::pass(Bytes frame)
{
    if (strikes()) {
        const std::size_t bit = m_random() % (frame.size() * 8);
        frame[bit / 8] ^= std::uint8_t(1 << bit % 8);
    }
    return frame;
}

Mask SimulatedLoop::Transponder::detected(Time now) const
{
    Mask confirmed = underTest | (tripped & immediate);
    for (int index = 0; tripped != 0 && index < channelCount; ++index) {
        if (accumulation == Duration::zero() || trippedAt[index] + accumulation <= now)
            confirmed |= tripped & 1 << index;
    }
    return stopped ? 0 : confirmed & ~inhibited;
}

void SimulatedLoop::Transponder::trip(Mask inputs, bool on, Time now)
{
    unsent |= detected(now) & ~sent;
    for (int index = 0; index < channelCount; ++index) {
        if ((inputs & ~tripped) >> index & 1)
            trippedAt[index] = now;
    }
    tripped = withBits(tripped, inputs, on);
}

Message SimulatedLoop::Transponder::status(int number, Time now)
{
    const Mask alarms = detected(now) | unsent;
    const std::uint8_t faults = stopped ? 0 : open;
    if (alarms != 0 && (faults == 0 || lastStatus != Opcode::FireReport)) {
        lastStatus = Opcode::FireReport;
        sent = alarms;
        unsent = 0;
        return {number, lastStatus, {alarms}};
    }
    sent &= alarms;
    lastStatus = faults != 0 ? Opcode::OpenReport : Opcode::Acknowledge;
    return {number, lastStatus, {faults}};
}

SimulatedLoop::SimulatedLoop(const Installation& site, int panel)
    : m_panel(panel), m_transponders(mostTransponders + 1)
{
    for (const int number : site.simulatedTransponders(panel)) {
        Transponder& transponder = m_transponders.at(number);
        transponder.fitted = true;
        for (const PointId input : pointsOf(Side::Input, {panel, number}))
            transponder.immediate = withBits(transponder.immediate, input.bit(),
                                             site.points.typeOf(input) >= PointType::CallPoint);
    }
}

std::optional<Message> SimulatedLoop::answer(const Message& request, Time now)
{
    Transponder& transponder = m_transponders.at(request.station);
    if (!transponder.fitted || transponder.silent || isReply(request.opcode))
        return std::nullopt;
    const std::uint8_t data = request.payload.at(0);
    switch (request.opcode) {
    case Opcode::LoopPoll: return transponder.status(request.station, now);
    case Opcode::InhibitInputs: transponder.inhibited = data & allChannels; break;
    case Opcode::OperationTest: transponder.underTest = data & allChannels; break;
    case Opcode::StopAll:
    case Opcode::StartAll: transponder.stopped = request.opcode == Opcode::StopAll; break;
    case Opcode::Accumulation: transponder.accumulation = std::chrono::seconds(data); break;
    default: break;
    }
    return Message{request.station, Opcode::Acknowledge, {0}};
}

void SimulatedLoop::inject(const Order& fault, Time now)
{
    if (fault.verb == Verb::Storm || fault.verb == Verb::Clear) {
        for (Transponder& transponder : m_transponders) {
            transponder.trip(allChannels, fault.verb == Verb::Storm && fault.on, now);
            if (fault.verb == Verb::Clear) {
                transponder.open = 0;
                transponder.silent = false;
            }
        }
    }
    if (fault.point.transponder.panel != m_panel)
        return;
    Transponder& transponder = m_transponders.at(fault.point.transponder.number);
    if (fault.verb == Verb::Fire)
        transponder.trip(fault.point.bit(), fault.on, now);
    else if (fault.verb == Verb::Open)
        transponder.open =
            withBits(transponder.open, Mask(fault.point.bit() << (fault.point.side == Side::Output ? 4 : 0)),
                     fault.on);
    else if (fault.verb == Verb::Silent)
        transponder.silent = fault.on;
}

} // namespace fieldwatch::fire
