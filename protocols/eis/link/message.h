#pragma once

#include "protocols/core/length_framing.h"
#include "protocols/core/link_setup.h"
#include "protocols/eis/station/element.h"

namespace fieldwatch::eis {

/// The paper's figures 4 and 5. Bit 0 is set in what the interlocking sends.
enum class MessageType : std::uint8_t {
    InitialPoll = 0x10,
    Poll = 0x20,
    ElementControl = 0x30,
    Clock = 0x40,
    TrainNumber = 0x50,
    FullImage = 0x11,
    Update = 0x21,
    ModeChange = 0x31,
    Ack = 0x41,
    Nak = 0x51,
};

using Sequence = std::uint8_t;

/// Restarts the count, and is always taken as new.
inline constexpr Sequence restartSequence = 0;
inline constexpr std::size_t recordSize = 4;
inline constexpr LengthFraming usualFraming{.start = 0x02, .end = 0x03, .order = ByteOrder::LowFirst};

inline Sequence sequenceAfter(Sequence sequence)
{
    return sequence == 0xFF ? 1 : sequence + 1;
}

struct Message {
    Sequence sequence = 0;
    MessageType type = MessageType::Poll;
    Bytes data;

    bool isReply() const { return (std::uint8_t(type) & 1) != 0; }
    bool carriesIndications() const { return type == MessageType::FullImage || type == MessageType::Update; }
    bool moreFollows() const { return carriesIndications() && !data.empty() && data.front() != 0; }
    /// Its type is known, and its data fits the type.
    bool isWellFormed() const;
    /// Those of an image, an update or a control.
    std::vector<Record> records() const;

    bool operator==(const Message&) const = default;
};

void appendRecord(Bytes& data, Record record);

/// The data link's settings.
struct LinkRules {
    explicit LinkRules(const LinkSetup& setup);
    static std::vector<SettingSpec> specs();

    Bytes frameOf(const Message& message) const;
    /// The CRC is not looked at.
    std::optional<Message> messageIn(ByteView frame) const;
    std::size_t mostRecords() const;

    LengthFraming framing;
    /// ΔS, from the end of a transmission to its repeat.
    Duration sendTimeout;
    /// ΔR, from STX to ETX.
    Duration receiveTimeout;
    int retransmissions;
};

class MessageDecoder final : public StreamDecoder {
public:
    explicit MessageDecoder(const LinkRules& rules) : m_rules(rules) {}
    Time deadline() const override;

private:
    Cut cut(ByteView rest, CutContext context) const override;

    LinkRules m_rules;
};

} // namespace fieldwatch::eis
