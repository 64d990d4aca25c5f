#include "app/links/direction_switch.h"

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
    m_pins.waitUntilSent();
    m_pins.setRts(!m_onToSend);
}

} // namespace fieldwatch
