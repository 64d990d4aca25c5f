#pragma once

#include "protocols/core/bytes.h"
#include "protocols/profibus/address.h"

namespace fieldwatch::profibus {

/// Start delimiters, and the end delimiter.
inline constexpr std::uint8_t sd1 = 0x10;
inline constexpr std::uint8_t sd2 = 0x68;
inline constexpr std::uint8_t sd3 = 0xA2;
inline constexpr std::uint8_t sd4 = 0xDC;
inline constexpr std::uint8_t shortAck = 0xE5;
inline constexpr std::uint8_t endDelimiter = 0x16;

inline constexpr int characterBits = 11;
/// The limits of LE, which counts DA, SA, FC and data.
inline constexpr std::size_t shortestBody = 3;
inline constexpr std::size_t longestBody = 249;
/// What is left for a service after two SAP bytes.
inline constexpr std::size_t longestData = 244;

enum class Function : std::uint8_t {
    TimeEvent = 0x0,
    SdaLow = 0x3,
    SdnLow = 0x4,
    SdaHigh = 0x5,
    SdnHigh = 0x6,
    MulticastSrd = 0x7,
    FdlStatus = 0x9,
    SrdLow = 0xC,
    SrdHigh = 0xD,
    Ident = 0xE,
    LsapStatus = 0xF,
};

enum class Result : std::uint8_t {
    Ok = 0x0,
    UserError = 0x1,
    NoResource = 0x2,
    NotActive = 0x3,
    DataLow = 0x8,
    NoData = 0x9,
    DataHigh = 0xA,
    NotTakenLow = 0xC,
    NotTakenHigh = 0xD,
};

/// What a responder says of itself.
enum class StationType : std::uint8_t { Slave, MasterNotReady, MasterReady, MasterInRing };

/// The FC byte.
struct Control {
    std::uint8_t byte = 0;

    static constexpr Control request(Function function, bool countBit = false, bool countValid = false)
    {
        return {std::uint8_t(0x40 | (countBit ? 0x20 : 0) | (countValid ? 0x10 : 0) | int(function))};
    }
    static constexpr Control response(Result result, StationType type)
    {
        return {std::uint8_t(int(type) << 4 | int(result))};
    }

    bool isRequest() const { return (byte & 0x40) != 0; }
    Function function() const { return Function(byte & 0x0F); }
    /// FCB and FCV.
    bool countBit() const { return (byte & 0x20) != 0; }
    bool countValid() const { return (byte & 0x10) != 0; }
    bool isSda() const { return function() == Function::SdaLow || function() == Function::SdaHigh; }
    bool isSdn() const { return function() == Function::SdnLow || function() == Function::SdnHigh; }
    bool isSrd() const { return function() == Function::SrdLow || function() == Function::SrdHigh; }
    bool wantsReply() const
    {
        constexpr unsigned answeredFunctions = 0b1111'0010'1010'1000;
        return (answeredFunctions >> (byte & 0x0F) & 1) != 0;
    }

    Result result() const { return Result(byte & 0x0F); }
    StationType stationType() const { return StationType(byte >> 4 & 3); }
    bool isRefusal() const { return result() >= Result::UserError && result() <= Result::NotActive; }

    bool operator==(const Control&) const = default;
};

/// A service access point, 0-63. Those that DP gives a meaning are named.
enum class Sap : std::uint8_t {
    SetSlaveAddress = 55,
    ReadInputs = 56,
    ReadOutputs = 57,
    GlobalControl = 58,
    GetConfiguration = 59,
    SlaveDiagnosis = 60,
    SetParameters = 61,
    CheckConfiguration = 62,
    Master = 62,
    /// No address extension, as in Data_Exchange.
    Default = 0xFF,
};

/// An FDL frame taken apart. It borrows its data.
struct Telegram {
    enum class Kind : std::uint8_t { Request, Response, Token, ShortAck };

    Kind kind = Kind::ShortAck;
    Address destination = 0;
    Address source = 0;
    Control control;
    Sap destinationSap = Sap::Default;
    Sap sourceSap = Sap::Default;
    /// Without the address extensions.
    ByteView data;

    static Telegram token(Address from, Address to) { return {Kind::Token, to, from}; }
    bool wantsReply() const
    {
        return kind == Kind::Request && control.wantsReply() && destination != broadcastAddress;
    }
};

/// The FCS of DA through the last data byte.
std::uint8_t checksum(ByteView body);

namespace detail {

/// Takes one address's chain of extension bytes from the head of `data`. A segment address is passed over.
inline bool takeExtension(ByteView& data, Sap& sap)
{
    while (!data.empty()) {
        const std::uint8_t extension = data.front();
        data = data.subspan(1);
        if ((extension & 0x40) == 0)
            sap = Sap(extension & 0x3F);
        if ((extension & 0x80) == 0)
            return true;
    }
    return false;
}

} // namespace detail

/// Takes apart a frame that the decoder has passed, so the FCS is not checked again. Any bytes are safe.
/// It is inline because the monitor runs it on every frame.
inline bool parseTelegram(ByteView frame, Telegram& telegram)
{
    const std::size_t size = frame.size();
    if (size == 1)
        return frame[0] == shortAck;
    if (size == 3) {
        telegram = Telegram::token(frame[2], frame[1]);
        return frame[0] == sd4 && frame[1] < broadcastAddress && frame[2] < broadcastAddress;
    }
    if (size < 6)
        return false;
    const bool variable = frame[0] == sd2;
    if (variable ? size < 9 || size != frame[1] + 6U : frame[0] != (size == 6 ? sd1 : size == 14 ? sd3 : sd2))
        return false;
    const std::size_t start = variable ? 4 : 1;
    telegram.destination = frame[start] & 0x7F;
    telegram.source = frame[start + 1] & 0x7F;
    telegram.control = {frame[start + 2]};
    telegram.kind = telegram.control.isRequest() ? Telegram::Kind::Request : Telegram::Kind::Response;
    telegram.data = frame.subspan(start + 3, size - start - 5);
    // Some stations keep the extension bits in a reply that has no data field.
    if (telegram.data.empty())
        return true;
    return ((frame[start] & 0x80) == 0 || detail::takeExtension(telegram.data, telegram.destinationSap)) &&
           ((frame[start + 1] & 0x80) == 0 || detail::takeExtension(telegram.data, telegram.sourceSap));
}

inline std::optional<Telegram> parseTelegram(ByteView frame)
{
    Telegram telegram;
    return parseTelegram(frame, telegram) ? std::optional(telegram) : std::nullopt;
}

/// In the shortest frame kind that holds it. The data must fit into a frame.
Bytes encode(const Telegram& telegram);

/// "SRD high"
QString describe(Function function);
/// "RS (service not active)"
QString describe(Result result);
QString describe(StationType type);

} // namespace fieldwatch::profibus
