#pragma once

#include "protocols/core/talker.h"
#include "protocols/profibus/plant.h"

namespace fieldwatch::profibus {

/// Plays a whole plant onto a port. A station on the port's other end can join in: whenever it is the turn of
/// an address that the plant lacks, the plant's clock stops for as long as a PC needs to answer.
class BusSimulator final : public Talker {
public:
    /// `port` has the times that a station on the port works with.
    BusSimulator(const PlantLayout& layout, const BusParameters& port);

    void start(Time now, TalkerOutput& output) override;
    void onFrame(const Frame& frame, TalkerOutput& output) override;
    void onPartialFrame(Time now) override;
    void advance(Time now, TalkerOutput& output) override;
    Time deadline() const override;
    void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) override;

private:
    void noteWhoseTurn(ByteView frame, Time end);

    BusParameters m_port;
    Plant m_plant;
    /// The real time less the plant's.
    Duration m_offset{};
    Time m_lastRun{};
    /// The plant waits for the port until then.
    std::optional<Time> m_holdUntil;
    /// The sender of the last request, and the address whose turn it is.
    Address m_initiator = broadcastAddress;
    Address m_awaited = broadcastAddress;
    /// Stations that have been heard on the port, and are worth a longer wait.
    AddressSet m_guests;
};

} // namespace fieldwatch::profibus
