#include "app/links/direction_switch.h"

#include <thread>

namespace fieldwatch {

DirectionSwitch::DirectionSwitch(RtsUse use, Pins pins)
    : m_pins(std::move(pins)), m_onToSend(use == RtsUse::OnToSend)
{
    if (use == RtsUse::Unused)
        return;
    if (m_pins.leaveToDriver(m_onToSend))
        m_means = Means::Driver;
    else
        m_means = m_pins.setRts(!m_onToSend) ? Means::Program : Means::Impossible;
}

void DirectionSwitch::transmit(const std::function<void()>& write) const
{
    if (m_means != Means::Program)
        return write();
    m_pins.setRts(m_onToSend);
    write();
    awaitLastBit();
    m_pins.setRts(!m_onToSend);
}

// The driver's own wait sleeps in timer ticks of up to 10 ms, by when a quick reply is over.
void DirectionSwitch::awaitLastBit() const
{
    constexpr std::chrono::microseconds pause(50);
    constexpr int mostLooks = 20'000;
    std::optional<bool> empty = m_pins.transmitterIsEmpty();
    for (int look = 0; empty == false && look < mostLooks; ++look) {
        std::this_thread::sleep_for(pause);
        empty = m_pins.transmitterIsEmpty();
    }
    if (empty != true)
        m_pins.waitUntilSent();
}

} // namespace fieldwatch
