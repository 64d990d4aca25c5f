#pragma once

#include "protocols/core/dissection.h"
#include "protocols/lon/lontalk.h"

namespace fieldwatch::lon {

inline constexpr std::uint8_t syncByte = 0x7E;
inline constexpr std::size_t codePacketLength = 4;
inline constexpr std::size_t ip852HeaderLength = 20;

/// What a frame's bytes are wrapped in. It is told from the bytes alone, so a recording needs no note of it.
enum class Carrier : std::uint8_t { U50Code, U50Message, U61, Ip852, Bare };

/// The low four bits of a U50 code byte.
enum class CodeKind : std::uint8_t {
    Nothing,
    ChecksumFailure,
    Message,
    AskToSend,
    Permit,
    Rejected,
    Command,
    Resynchronise,
};

/// The byte that tells a network interface and its host what a message is.
enum class InterfaceCommand : std::uint8_t {
    None = 0x00,
    Send = 0x12,
    SendPriority = 0x13,
    LocalResponse = 0x16,
    LocalIncoming = 0x18,
    Received = 0x1A,
    LocalManagement = 0x22,
    FirstError = 0x30,
    LastError = 0x35,
    Reset = 0x50,
    Layer5 = 0xD0,
    Layer2 = 0xD1,
    Status = 0xE0,
    SetLayer = 0xE5,
};

/// Whether frames in captures and logs end in a CRC. Stacks disagree.
enum class CaptureCrc : std::uint8_t { Detect, Present, Absent };

struct CodePacket {
    CodeKind kind = CodeKind::Nothing;
    std::uint8_t sequence = 0;
    bool acknowledge = false;
    std::uint8_t parameter = 0;

    Bytes bytes() const;
};

/// One frame of a decoder, unwrapped. It copes with any bytes, and borrows them.
class Envelope {
public:
    explicit Envelope(ByteView frame, CaptureCrc crc = CaptureCrc::Detect);
    Q_DISABLE_COPY_MOVE(Envelope)
    ~Envelope() = default;

    Carrier carrier() const { return m_carrier; }
    bool isSerial() const { return m_carrier < Carrier::Ip852; }
    /// The wrapping's own length and checksum are right.
    bool isIntact() const { return m_intact; }
    const CodePacket& code() const { return m_code; }
    InterfaceCommand command() const { return m_command; }
    bool reportsChannelError() const;
    /// What follows the interface command or the IP-852 header, without doubled bytes.
    ByteView payload() const { return m_payload; }

    bool carriesLonTalk() const { return m_carriesLonTalk; }
    /// The payload without its CRC.
    ByteView lonTalk() const { return m_payload.first(m_payload.size() - (m_hasCrc ? 2 : 0)); }
    bool hasCrc() const { return m_hasCrc; }
    /// Why an intact envelope is no good frame all the same.
    Rejection contentFault() const;

    /// Where bytes of the payload lie in the frame.
    ByteRange rangeOf(std::size_t offset, std::size_t length) const;
    /// The same frame around another payload of the same length, with CRC and checksum to match.
    Bytes rewrapped(Bytes payload) const;

private:
    void readSerial();
    void readCaptured(CaptureCrc crc);

    ByteView m_frame;
    ByteView m_payload;
    std::size_t m_payloadOffset = 0;
    Bytes m_undoubled;
    CodePacket m_code;
    Carrier m_carrier = Carrier::Bare;
    InterfaceCommand m_command = InterfaceCommand::None;
    bool m_intact = false;
    bool m_carriesLonTalk = false;
    bool m_hasCrc = false;
};

bool isCodePacket(ByteView bytes);
/// The length of the IP-852 packet that `bytes` starts with, or 0.
std::size_t ip852Length(ByteView bytes);
Bytes u50Message(CodePacket code, InterfaceCommand command, ByteView payload);
Bytes u61Message(InterfaceCommand command, ByteView payload);

} // namespace fieldwatch::lon
