#pragma once

#include "protocols/core/bytes.h"
#include "protocols/core/command.h"
#include "protocols/profibus/address.h"

namespace fieldwatch::profibus {

class DpSlave;

/// Something to go wrong, or right again, in a simulator.
struct InjectedFault {
    enum class Kind : std::uint8_t {
        SeveralTokens,
        TokenLost,
        TokenLostInPassing,
        DuplicateAddress,
        FaultyTransceiver,
        Remove,
        Add,
        Diagnosis,
        WrongModule,
        WrongDevice,
        Inputs,
        Noise,
        Repair,
    };
    enum class Transceiver : std::uint8_t { Deaf, Mute, Babbling, Sound };

    Kind kind = Kind::Repair;
    Address address = 0;
    bool on = true;
    Transceiver transceiver = Transceiver::Sound;
    /// The inputs, or the noise.
    Bytes bytes;
};

/// In the order of the kinds.
std::vector<CommandSpec> faultSpecs();
/// Empty if the verb is no fault's. Throws an Error on a wrong argument.
std::optional<InjectedFault> parseFault(const Command& command);
CommandInfo describeFault(const Command& command, const InjectedFault& fault);
/// False if it is not a fault of the device itself.
bool applyDeviceFault(const InjectedFault& fault, DpSlave& slave);

} // namespace fieldwatch::profibus
