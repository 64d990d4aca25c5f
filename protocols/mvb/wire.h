#pragma once

#include "protocols/core/bytes.h"
#include "protocols/core/time.h"

#include <algorithm>
#include <array>

namespace fieldwatch::mvb {

using namespace std::chrono_literals;

/// Twelve bits. Ports and devices are separate address spaces.
using Address = std::uint16_t;
inline constexpr Address highestAddress = 0xFFF;

enum class Mode : std::uint8_t { Standard, HighReliability };

enum class Line : std::uint8_t { A, B };
inline constexpr std::array<Line, 2> bothLines{Line::A, Line::B};

constexpr Line otherLine(Line line)
{
    return line == Line::A ? Line::B : Line::A;
}

template <class Item>
struct PerLine {
    std::array<Item, 2> items{};

    Item& operator[](Line line) { return items[std::size_t(line)]; }
    const Item& operator[](Line line) const { return items[std::size_t(line)]; }
};

/// The values that are not named are reserved.
enum class FCode : std::uint8_t {
    Process16 = 0,
    Process32 = 1,
    Process64 = 2,
    Process128 = 3,
    Process256 = 4,
    MastershipOffer = 8,
    GeneralEvent = 9,
    Message = 12,
    GroupEvent = 13,
    SingleEvent = 14,
    DeviceStatus = 15,
};

constexpr std::uint16_t masterWord(FCode code, Address address)
{
    return std::uint16_t(unsigned(code) << 12 | address);
}

constexpr bool isProcessData(FCode code)
{
    return code <= FCode::Process256;
}

/// Several devices may answer these at once, so a garbled reply is no fault.
constexpr bool mayCollide(FCode code)
{
    return code == FCode::GeneralEvent || code == FCode::GroupEvent;
}

/// Data bytes of the reply; 0 for a reserved code.
constexpr std::size_t replySize(FCode code)
{
    constexpr std::array<std::uint8_t, 16> sizes{2, 4, 8, 16, 32, 0, 0, 0, 2, 2, 0, 0, 32, 2, 2, 2};
    return sizes[std::size_t(code)];
}

/// With one check octet after each eight bytes, or after all of them if there are fewer.
constexpr std::size_t checkedSize(std::size_t dataBytes)
{
    return dataBytes + (dataBytes + 7) / 8;
}

/// From the start bit to the last check octet, at 1.5 Mbit/s.
constexpr Duration frameTime(std::size_t checkedBytes)
{
    return Duration((std::int64_t(9 + 8 * checkedBytes) * 2000 + 1) / 3);
}

inline constexpr std::size_t masterFrameSize = 3;
inline constexpr Duration masterFrameTime = frameTime(masterFrameSize);
/// Between a master frame and its reply, and from there to the next master frame.
inline constexpr Duration frameGap = 4us;
inline constexpr Duration defaultReplyWindow = 42'700ns;
/// T_alive: a master of the standard bus never pauses for longer.
inline constexpr Duration aliveTime = 1300us;
/// T_standby of the first standby administrator on the standard bus.
inline constexpr Duration standardStandbyTime = 4 * aliveTime;
inline constexpr int periodsPerMacroCycle = 1024;

/// What an answered poll takes of the bus, both gaps included.
constexpr Duration telegramTime(FCode code)
{
    return masterFrameTime + frameTime(checkedSize(replySize(code))) + 2 * frameGap;
}

/// A frame's bytes, without heap memory: there are over ten thousand a second.
class FrameBytes {
public:
    static constexpr std::size_t capacity = checkedSize(32);

    FrameBytes() = default;
    explicit FrameBytes(ByteView bytes) : m_size(std::uint8_t(std::min(bytes.size(), capacity)))
    {
        std::copy_n(bytes.begin(), m_size, m_bytes.begin());
    }

    /// What does not fit is dropped.
    void push(std::uint8_t byte)
    {
        if (m_size < capacity)
            m_bytes[m_size++] = byte;
    }
    ByteView view() const { return {m_bytes.data(), m_size}; }
    std::size_t size() const { return m_size; }
    bool empty() const { return m_size == 0; }

private:
    friend struct Snapshot;

    std::array<std::uint8_t, capacity> m_bytes{};
    std::uint8_t m_size = 0;
};

std::uint8_t checkOctet(ByteView group);
FrameBytes withChecks(ByteView data);
FrameBytes withChecks(std::uint16_t word);
FrameBytes withoutChecks(ByteView frame);
bool hasLegalSize(ByteView frame);
/// The size is legal and every check octet is right.
bool passesChecks(ByteView frame);

/// The bits of a device status word. Bits 11 to 8 have these meanings in a bus administrator.
enum class StatusFlag : std::uint16_t {
    Special = 0x8000,
    Administrator = 0x4000,
    Gateway = 0x2000,
    Messages = 0x1000,
    Key1 = 0x0800,
    Key0 = 0x0400,
    Actualised = 0x0200,
    Master = 0x0100,
    TrustsLineA = 0x0080,
    OtherLineDisturbed = 0x0040,
    SystemDisturbed = 0x0020,
    DeviceDisturbed = 0x0010,
    SlowReply = 0x0008,
    Forced = 0x0004,
    NotReady = 0x0002,
    Reserved = 0x0001,
};

struct DeviceStatus {
    std::uint16_t word = 0;

    bool has(StatusFlag flag) const { return (word & std::uint16_t(flag)) != 0; }
    void set(StatusFlag flag, bool on = true)
    {
        word = std::uint16_t(on ? word | unsigned(flag) : word & ~unsigned(flag));
    }
    bool isMaster() const { return has(StatusFlag::Administrator) && has(StatusFlag::Master); }
    Line trustedLine() const { return has(StatusFlag::TrustsLineA) ? Line::A : Line::B; }
};

struct NamedFlag {
    /// As in the trade: "BA", "LAT".
    QString name;
    QString meaning;
    bool set = false;
};

/// The flags that mean something for this kind of device, from bit 15 down.
std::vector<NamedFlag> namedFlags(DeviceStatus status);
/// "BA ACT MAS LAT"
QString flagsText(DeviceStatus status);

/// The devices that an event poll asks: those whose address ends in `bits` low bits equal to `value`.
struct EventGroup {
    int bits = 0;
    Address value = 0;

    /// Empty if the poll is no event poll, or its pattern is malformed.
    static std::optional<EventGroup> askedBy(std::uint16_t word);
    std::uint16_t pollWord() const;
    bool contains(Address address) const { return (address & ((1U << bits) - 1)) == value; }
};

/// In the reply to a mastership offer.
inline constexpr std::uint16_t offerAccepted = 0x8000;

/// "0x0FF"
QString addressText(Address address);
QString nameOf(Line line);
QString describe(FCode code);

} // namespace fieldwatch::mvb
