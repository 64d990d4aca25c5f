#pragma once

#include "app/site/rts_use.h"

#include <functional>
#include <optional>

namespace fieldwatch {

/// Turns a two-wire converter round by RTS: through the driver's RS-485 mode, which is exact, or else from
/// here, as soon after the last bit as the PC manages.
class DirectionSwitch {
public:
    enum class Means : std::uint8_t { NotNeeded, Driver, Program, Impossible };

    /// Each of the first two says whether the port could do it.
    struct Pins {
        std::function<bool(bool onToSend)> leaveToDriver;
        std::function<bool(bool on)> setRts;
        std::function<void()> waitUntilSent;
        /// Nothing where the port cannot tell.
        std::function<std::optional<bool>()> transmitterIsEmpty = [] { return std::optional<bool>(); };
    };

    DirectionSwitch() = default;
    /// Leaves the converter receiving. Opening a port turns RTS on, which could jam the bus.
    DirectionSwitch(RtsUse use, Pins pins);

    Means means() const { return m_means; }
    /// Has the converter send whatever `write` hands to the driver.
    void transmit(const std::function<void()>& write) const;

private:
    void awaitLastBit() const;

    Pins m_pins;
    bool m_onToSend = true;
    Means m_means = Means::NotNeeded;
};

} // namespace fieldwatch
