#include "protocols/eis/simulation/station_simulator.h"

#include "protocols/core/error.h"
#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

StationSimulator::StationSimulator(SharedProfile profile)
    : m_profile(std::move(profile)), m_interlocking(m_profile), m_traffic(m_profile)
{
    for (const Element& element : m_profile->station.elements) {
        if (element.id.kind < Kind::Mode)
            m_image.push_back({element.id, byteOf(element.id)});
    }
}

std::uint8_t StationSimulator::byteOf(ElementId id) const
{
    return m_profile->bits.row(id.kind).write(m_interlocking.indication(id));
}

void StationSimulator::start(Time now, TalkerOutput& /*output*/)
{
    restartLink();
    m_traffic.start(now);
}

void StationSimulator::onFrame(const Frame& frame, TalkerOutput& output)
{
    runStation(frame.time);
    if (!m_lineFaults.isSilent(frame.time))
        receive(frame, output);
}

void StationSimulator::advance(Time now, TalkerOutput& output)
{
    runStation(now);
    if (linkDeadline() <= now)
        advanceLink(now, output);
}

void StationSimulator::runStation(Time now)
{
    if (stationDeadline() > now)
        return;
    m_interlocking.advance(now);
    publish();
    m_traffic.advance(m_interlocking, now);
    m_interlocking.advance(now);
    publish();
}

void StationSimulator::submit(CommandId id, const Command& command, Time now, TalkerOutput& output)
{
    const Fault fault = parseFault(command).value_or(Fault());
    if (const auto* equipment = std::get_if<EquipmentFault>(&fault)) {
        m_interlocking.inject(*equipment, now);
    } else if (const auto* line = std::get_if<LineFault>(&fault)) {
        m_lineFaults.inject(*line, now);
        if (line->type == LineFault::Type::Restart)
            restartLink();
    } else if (!m_traffic.admit(std::get<RunTrain>(fault).heading, m_interlocking, now)) {
        throw Error(EisText::tr("The station has no room for a train from that side."));
    }
    m_interlocking.advance(now);
    publish();
    output.report({id, Stage::Done});
}

void StationSimulator::execute(Record control, Time now)
{
    ++m_controlCount;
    m_lastControl = control;
    const Meanings asked = m_profile->bits.row(control.id.kind, BitUse::Controls).read(control.bits);
    std::vector<Meaning> actions = meaningsOf(control.id.kind, BitUse::Controls);
    std::erase_if(actions, [asked](Meaning action) { return !asked.has(action); });
    // An element's control bits all contradict each other.
    if (actions.size() != 1)
        return;
    m_interlocking.operate({control.id, actions.front()}, now);
    m_interlocking.advance(now);
    publish();
}

void StationSimulator::publish()
{
    for (Record& record : m_image) {
        const std::uint8_t byte = byteOf(record.id);
        if (std::exchange(record.bits, byte) != byte)
            onChange(record);
    }
}

} // namespace fieldwatch::eis
