#pragma once

#include <QString>

#include <compare>
#include <cstdint>
#include <optional>
#include <vector>

namespace fieldwatch::fire {

inline constexpr int mostPanels = 8;
inline constexpr int mostTransponders = 254;
inline constexpr int channelCount = 4;

/// Bits 0-3 are channels 1-4.
using Mask = std::uint8_t;
inline constexpr Mask allChannels = 0x0F;

constexpr Mask withBits(Mask mask, Mask bits, bool on)
{
    return Mask(on ? mask | bits : mask & ~bits);
}

constexpr bool isTransponderNumber(int number)
{
    return number >= 1 && number <= mostTransponders;
}

struct TransponderId {
    int panel = 1;
    int number = 1;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the defaulted comparison.
    auto operator<=>(const TransponderId&) const = default;
};

enum class Side : std::uint8_t { Input, Output };

struct PointId {
    Side side = Side::Input;
    TransponderId transponder;
    int channel = 1;

    Mask bit() const { return Mask(1 << (channel - 1)); }
    // NOLINTNEXTLINE(modernize-use-nullptr)
    auto operator<=>(const PointId&) const = default;
};

/// The points of one side whose bits are set.
std::vector<PointId> pointsOf(Side side, TransponderId transponder, Mask mask = allChannels);

/// "panel/1", "transponder/1/7" and "input/1/7/2".
QString panelName(int panel);
QString nameOf(TransponderId transponder);
QString nameOf(PointId point);
/// "1/7/2"
QString addressOf(PointId point);
/// "1, 3", or "none".
QString channelsText(Mask mask);
/// "1-4, 9" for ascending numbers.
QString rangesText(const std::vector<int>& numbers);

/// These read the names above, or the bare address. A bare point is an input.
std::optional<int> parsePanel(QStringView text);
std::optional<TransponderId> parseTransponder(QStringView text);
std::optional<PointId> parsePoint(QStringView text);

} // namespace fieldwatch::fire
