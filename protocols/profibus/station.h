#pragma once

#include "protocols/core/frame.h"
#include "protocols/profibus/gsd.h"

namespace fieldwatch::profibus {

enum class StationKind : std::uint8_t { Unknown, Master, Slave };

enum class StationState : std::uint8_t {
    /// It has been spoken to, and that is all.
    Unknown,
    /// It is there, and the traffic tells no more.
    Present,
    InRing,
    WaitingToJoin,
    Exchanging,
    WaitingForParameters,
    /// It has taken parameters and is not ready yet.
    Starting,
    ParameterFault,
    ConfigurationFault,
    Diagnosis,
    /// It was exchanging data, and its master has stopped asking.
    NotPolled,
    Lost,
    /// A master keeps asking for it, and it has never been heard.
    NoAnswer,
};

/// An entry of the live list.
struct Station {
    Address address = 0;
    StationKind kind = StationKind::Unknown;
    StationState state = StationState::Unknown;
    /// What the slave itself reported.
    std::optional<IdentNumber> ident;
    /// The master that exchanges data with it, or has parameterised it.
    std::optional<Address> master;
    /// For a master: the address of its latest GAP poll.
    std::optional<Address> lastGapPoll;

    /// Frames that it sent.
    std::uint64_t frames = 0;
    /// Requests or tokens to it that were sent again.
    std::uint64_t retries = 0;
    std::uint64_t losses = 0;
    std::uint64_t damagedReplies = 0;
    std::uint64_t refusals = 0;

    Bytes diagnosis;
    /// From the last Set_Prm that locked it, and the last Chk_Cfg and Get_Cfg.
    Bytes parameters;
    Bytes expectedConfiguration;
    Bytes actualConfiguration;
    Bytes inputs;
    Bytes outputs;

    Time lastHeard{};
    FrameNumber stateFrame = 0;
    FrameNumber diagnosisFrame = 0;
    FrameNumber dataFrame = 0;

    bool isListed() const { return state != StationState::Unknown; }
    bool isMissing() const { return state == StationState::Lost || state == StationState::NoAnswer; }
    bool hasRefusedStartUp() const
    {
        return state == StationState::ParameterFault || state == StationState::ConfigurationFault;
    }
};

QString keyOf(StationKind kind);
QString keyOf(StationState state);
QString describe(StationState state);
/// "Slave 8 (ET 200S)"
QString nameOf(const Station& station, const GsdLibrary& library);

/// What a device's GSD file has against these parameters, apart from the ident number. Empty if nothing.
QString objectionTo(const SlaveParameters& parameters, const Gsd& gsd);
/// Why a slave sets Prm_Fault or Not_Supported, as far as Set_Prm's data and its GSD file (or null) can tell.
QString parameterFaultCause(ByteView diagnosis, ByteView parameters, const Gsd* gsd);
/// The expected and the actual configuration in one sentence. Either may be unknown, and so empty.
QString configurationFaultCause(ByteView expected, ByteView actual);

} // namespace fieldwatch::profibus
