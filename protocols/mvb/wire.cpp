#include "protocols/mvb/wire.h"

#include "protocols/mvb/mvb_text.h"

#include <QStringList>

#include <bit>

namespace fieldwatch::mvb {

namespace {

constexpr std::size_t checkedGroup = 8;
constexpr int addressBits = 12;

/// x^7 + x^6 + x^5 + x^2 + 1, with the remainder in the upper seven bits.
constexpr auto remainderTable = [] {
    std::array<std::uint8_t, 256> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte) {
        unsigned remainder = byte;
        for (int bit = 0; bit < 8; ++bit)
            remainder = (remainder << 1) ^ ((remainder & 0x80) != 0 ? 0xCA : 0);
        table[byte] = std::uint8_t(remainder);
    }
    return table;
}();

} // namespace

std::uint8_t checkOctet(ByteView group)
{
    std::uint8_t remainder = 0;
    std::uint8_t ones = 0;
    for (const std::uint8_t byte : group) {
        remainder = remainderTable[remainder ^ byte];
        ones ^= byte;
    }
    return std::uint8_t(~(remainder | (std::popcount(std::uint8_t(ones ^ remainder)) & 1)));
}

FrameBytes withChecks(ByteView data)
{
    FrameBytes frame;
    while (!data.empty()) {
        const ByteView group = data.first(std::min(data.size(), checkedGroup));
        for (const std::uint8_t byte : group)
            frame.push(byte);
        frame.push(checkOctet(group));
        data = data.subspan(group.size());
    }
    return frame;
}

FrameBytes withChecks(std::uint16_t word)
{
    return withChecks(std::array{std::uint8_t(word >> 8), std::uint8_t(word)});
}

FrameBytes withoutChecks(ByteView frame)
{
    FrameBytes data;
    for (std::size_t index = 0; index + 1 < frame.size(); ++index) {
        if (index % (checkedGroup + 1) != checkedGroup)
            data.push(frame[index]);
    }
    return data;
}

bool hasLegalSize(ByteView frame)
{
    const std::size_t size = frame.size();
    return size == 3 || size == 5 || size == 9 || size == 18 || size == 36;
}

bool passesChecks(ByteView frame)
{
    if (!hasLegalSize(frame))
        return false;
    while (!frame.empty()) {
        const std::size_t size = std::min(frame.size() - 1, checkedGroup);
        if (checkOctet(frame.first(size)) != frame[size])
            return false;
        frame = frame.subspan(size + 1);
    }
    return true;
}

std::vector<NamedFlag> namedFlags(DeviceStatus status)
{
    std::vector<NamedFlag> flags;
    const auto add = [&](StatusFlag flag, const char* name, const QString& meaning) {
        flags.push_back({QString::fromLatin1(name), meaning, status.has(flag)});
    };
    add(StatusFlag::Special, "SP", MvbText::tr("Special device"));
    add(StatusFlag::Administrator, "BA", MvbText::tr("Bus administrator"));
    add(StatusFlag::Gateway, "GW", MvbText::tr("Gateway"));
    add(StatusFlag::Messages, "MD", MvbText::tr("Handles message data"));
    if (status.has(StatusFlag::Administrator)) {
        add(StatusFlag::Key1, "AX1", MvbText::tr("Bit 1 of the poll list's key"));
        add(StatusFlag::Key0, "AX0", MvbText::tr("Bit 0 of the poll list's key"));
        add(StatusFlag::Actualised, "ACT", MvbText::tr("Configured, fit to be master"));
        add(StatusFlag::Master, "MAS", MvbText::tr("Is master"));
    } else if (status.has(StatusFlag::Gateway)) {
        add(StatusFlag::Key1, "STD", MvbText::tr("Static disturbance"));
        add(StatusFlag::Key0, "DYD", MvbText::tr("Dynamic disturbance"));
    }
    add(StatusFlag::TrustsLineA, "LAT", MvbText::tr("Trusts line A"));
    add(StatusFlag::OtherLineDisturbed, "RLD", MvbText::tr("The other line is disturbed"));
    add(StatusFlag::SystemDisturbed, "SSD", MvbText::tr("System disturbance"));
    add(StatusFlag::DeviceDisturbed, "SDD", MvbText::tr("Device disturbance"));
    add(StatusFlag::SlowReply, "ERD", MvbText::tr("Extended reply delay"));
    add(StatusFlag::Forced, "FRC", MvbText::tr("A value is forced"));
    add(StatusFlag::NotReady, "DNR", MvbText::tr("Not ready"));
    add(StatusFlag::Reserved, "SER", MvbText::tr("Reserved by management"));
    return flags;
}

QString flagsText(DeviceStatus status)
{
    QStringList names;
    for (const NamedFlag& flag : namedFlags(status)) {
        if (flag.set)
            names << flag.name;
    }
    return names.join(' ');
}

// A group's pattern is ones, a single zero, and then the low address bits to match.
std::optional<EventGroup> EventGroup::askedBy(std::uint16_t word)
{
    const Address address = word & highestAddress;
    switch (FCode(word >> 12)) {
    case FCode::GeneralEvent: return EventGroup();
    case FCode::SingleEvent: return EventGroup{addressBits, address};
    case FCode::GroupEvent:
        if (const int bits = addressBits - 1 - std::countl_one(std::uint16_t(address << 4)); bits >= 0)
            return EventGroup{bits, Address(address & ((1U << bits) - 1))};
        return std::nullopt;
    default: return std::nullopt;
    }
}

std::uint16_t EventGroup::pollWord() const
{
    constexpr Address newRoundOfLowPriority = 0x110;
    if (bits == 0)
        return masterWord(FCode::GeneralEvent, newRoundOfLowPriority);
    if (bits == addressBits)
        return masterWord(FCode::SingleEvent, value);
    return masterWord(FCode::GroupEvent, Address((highestAddress << (bits + 1) & highestAddress) | value));
}

QString addressText(Address address)
{
    return toHexNumber(address, 3);
}

QString nameOf(Line line)
{
    return line == Line::A ? QStringLiteral("A") : QStringLiteral("B");
}

QString describe(FCode code)
{
    switch (code) {
    case FCode::Process16:
    case FCode::Process32:
    case FCode::Process64:
    case FCode::Process128:
    case FCode::Process256: return MvbText::tr("Process data, %1 bits").arg(8 * replySize(code));
    case FCode::MastershipOffer: return MvbText::tr("Mastership offer");
    case FCode::GeneralEvent: return MvbText::tr("General event poll");
    case FCode::Message: return MvbText::tr("Message data");
    case FCode::GroupEvent: return MvbText::tr("Group event poll");
    case FCode::SingleEvent: return MvbText::tr("Single event poll");
    case FCode::DeviceStatus: return MvbText::tr("Device status");
    }
    return MvbText::tr("Reserved F-code");
}

} // namespace fieldwatch::mvb
