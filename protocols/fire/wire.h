#pragma once

#include "protocols/core/length_framing.h"
#include "protocols/fire/address.h"

#include <array>
#include <memory>

namespace fieldwatch::fire {

enum class Tier : std::uint8_t {
    /// Receiver to loop panels. Its stations are panels.
    Receiver,
    /// One panel to its transponders, which are its stations.
    Loop,
};

/// The paper's tables 2 and 4.
enum class Opcode : std::uint8_t {
    PanelInfo = 0x01,
    LoopPoll = 0x01,
    TransponderInfo = 0x02,
    InhibitInputs = 0x03,
    InhibitOutputs = 0x04,
    OperationTest = 0x05,
    OutputTest = 0x06,
    StopAll = 0x07,
    StartAll = 0x08,
    Accumulation = 0x09,
    /// Our addition: the paper has no way to drive an output.
    SetOutputs = 0x0A,
    Poll = 0x11,
    TransponderReply = 0x12,
    FireReport = 0x81,
    OpenReport = 0x82,
    SilentReport = 0x83,
    Acknowledge = 0xA0,
};

constexpr bool isReport(Opcode opcode)
{
    return opcode >= Opcode::FireReport && opcode <= Opcode::SilentReport;
}

constexpr bool isReply(Opcode opcode)
{
    return isReport(opcode) || opcode == Opcode::TransponderReply || opcode == Opcode::Acknowledge;
}

/// A command for one transponder that carries a channel mask.
constexpr bool carriesMask(Opcode opcode)
{
    return (opcode >= Opcode::InhibitInputs && opcode <= Opcode::OutputTest) || opcode == Opcode::SetOutputs;
}

inline constexpr std::uint8_t startByte = 0xC0;
inline constexpr LengthFraming usualFraming{
    .start = startByte, .crc = Crc16::Ibm3740, .length = LengthMeaning::BodyAndCrc};
inline constexpr std::size_t mostReportPairs = 120;
/// The poll number that asks a panel to report everything again.
inline constexpr std::uint8_t refreshNumber = 0x00;

constexpr std::uint8_t nextReportNumber(std::uint8_t number)
{
    return std::uint8_t(number % 0xFF + 1);
}

/// A frame of either tier without its framing. Masks have channels 1-4 in bits 0-3, whatever the wire has.
struct Message {
    int station = 0;
    Opcode opcode = Opcode::Acknowledge;
    /// On a loop, always the one data byte.
    Bytes payload;

    bool operator==(const Message&) const = default;
};

/// What a master asks, in the same terms on both tiers.
struct Request {
    Opcode opcode = Opcode::Poll;
    /// Its number is 0 where a whole panel is meant.
    TransponderId target;
    /// A mask, seconds, or a poll's number.
    std::uint8_t value = 0;
};

/// The payload of opcode 12.
struct TransponderReading {
    int number = 0;
    Mask active = 0;
    /// Inputs in bits 0-3 and outputs in bits 4-7, as also in `inhibited`.
    std::uint8_t open = 0;
    Mask outputs = 0;
    std::uint8_t inhibited = 0;
    bool silent = false;

    static TransponderReading from(ByteView payload);
    Bytes toPayload() const;
    QString text() const;
};

/// The paper's text gives the loop's checksum one byte, and its table two.
enum class LoopChecksum : std::uint8_t { OneByte, TwoHighFirst, TwoLowFirst };

/// Turns messages into frames and back, as a link's settings say.
struct Wire {
    Tier tier = Tier::Receiver;
    LengthFraming framing = usualFraming;
    LoopChecksum checksum = LoopChecksum::OneByte;
    /// For each bit of a mask as we number it, its position on the wire.
    std::array<std::uint8_t, 8> maskBits{0, 1, 2, 3, 4, 5, 6, 7};

    std::unique_ptr<Decoder> makeDecoder() const;
    Bytes build(const Message& message) const;
    /// Any bytes of a frame's shape. Neither the check nor the content is looked at.
    std::optional<Message> split(ByteView frame) const;
    /// A good frame with a station, an opcode and a payload that this tier has.
    std::optional<Message> read(const Frame& frame) const;
    bool knows(Opcode opcode) const;
    bool isWellFormed(const Message& message) const;

    Message toMessage(const Request& request) const;
    /// `message` is well formed and no reply. `loopPanel` is the panel whose loop this is.
    Request toRequest(const Message& message, int loopPanel) const;
    int stationOf(TransponderId target) const { return tier == Tier::Loop ? target.number : target.panel; }

    std::size_t loopFrameSize() const { return checksum == LoopChecksum::OneByte ? 5 : 6; }
    /// The check bytes that belong after the first four bytes of a loop frame.
    Bytes loopCheck(ByteView frame) const;
};

} // namespace fieldwatch::fire
