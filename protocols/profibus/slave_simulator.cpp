#include "protocols/profibus/slave_simulator.h"

#include "protocols/core/error.h"
#include "protocols/profibus/injected_fault.h"
#include "protocols/profibus/profibus_text.h"

#include <algorithm>

namespace fieldwatch::profibus {

void passToStation(const Frame& frame, FdlStation& station)
{
    if (const auto telegram = frame.ok() ? parseTelegram(frame.bytes) : std::nullopt)
        station.onTelegram(*telegram, frame.time);
    else
        station.onDamage(frame.bytes.size(), frame.time);
}

SlaveSimulator::SlaveSimulator(const std::vector<SlaveSetup>& setups, const BusParameters& bus,
                               Duration listenTime)
    : m_listenTime(listenTime)
{
    for (const SlaveSetup& setup : setups)
        m_slaves.emplace_back(setup, bus);
}

void SlaveSimulator::start(Time now, TalkerOutput& /*output*/)
{
    for (DpSlave& slave : m_slaves)
        slave.powerOn(now, m_listenTime);
}

void SlaveSimulator::onFrame(const Frame& frame, TalkerOutput& /*output*/)
{
    for (DpSlave& slave : m_slaves)
        passToStation(frame, slave.station());
}

void SlaveSimulator::advance(Time now, TalkerOutput& output)
{
    for (DpSlave& slave : m_slaves) {
        if (const Bytes reply = slave.station().advance(now); !reply.empty())
            output.send(reply);
    }
}

Time SlaveSimulator::deadline() const
{
    Time next = never;
    for (const DpSlave& slave : m_slaves)
        next = std::min(next, slave.station().deadline());
    return next;
}

void SlaveSimulator::submit(CommandId id, const Command& command, Time now, TalkerOutput& output)
{
    using Kind = InjectedFault::Kind;
    const InjectedFault fault = parseFault(command).value();
    bool found = fault.kind == Kind::Noise;
    if (found)
        output.send(fault.bytes);
    for (DpSlave& slave : m_slaves) {
        if (fault.kind == Kind::Noise ||
            (fault.kind != Kind::Repair && slave.station().address() != fault.address))
            continue;
        found = true;
        if (fault.kind == Kind::Repair)
            slave.setFaults({});
        if (fault.kind == Kind::Remove) {
            slave.station().stop(now);
        } else if (fault.kind == Kind::Add || fault.kind == Kind::Repair) {
            if (slave.station().state() == FdlState::Offline)
                slave.powerOn(now, m_listenTime);
        } else if (!applyDeviceFault(fault, slave)) {
            throw Error(ProfibusText::tr(
                "This fault needs the simulated bus. Leave the setting \"slave\" empty to get one."));
        }
    }
    if (!found)
        throw Error(ProfibusText::tr("No simulated slave has address %1.").arg(fault.address));
    output.report({id, Stage::Done});
}

std::shared_ptr<const TalkerStatus> SlaveSimulator::status() const
{
    auto status = std::make_shared<SlaveSimulatorStatus>();
    for (const DpSlave& slave : m_slaves)
        status->stations.push_back(slave.station().status());
    return status;
}

} // namespace fieldwatch::profibus
