#include "protocols/profibus/virtual_bus.h"

#include <algorithm>

namespace fieldwatch::profibus {

void VirtualBus::detach(const FdlStation& station)
{
    std::erase_if(m_taps, [&](const Tap& tap) { return tap.station == &station; });
}

VirtualBus::Tap& VirtualBus::tapOf(const FdlStation& station)
{
    return *std::ranges::find(m_taps, &station, &Tap::station);
}

Time VirtualBus::nextEvent() const
{
    Time next = never;
    for (const Tap& tap : m_taps)
        next = std::min(next, tap.station->deadline());
    return std::max(next, m_now);
}

void VirtualBus::add(std::optional<Burst>& burst, const Bytes& bytes, const FdlStation* sender) const
{
    const Time end = m_now + m_bus.wireTime(bytes.size());
    if (!burst) {
        burst = Burst{.start = m_now, .end = end, .bytes = bytes, .senders = {sender}};
        return;
    }
    // Drivers that agree bit for bit do no harm. Otherwise the low level wins, at whatever shift they have.
    const std::int64_t lateBits = (m_now - burst->start) / m_bus.toDuration(1);
    const auto offset = std::size_t(lateBits / characterBits);
    burst->garbled = burst->garbled || lateBits != 0 || bytes != burst->bytes;
    burst->bytes.resize(std::max(burst->bytes.size(), offset + bytes.size()), 0xFF);
    for (std::size_t index = 0; index < bytes.size(); ++index)
        burst->bytes[offset + index] &= std::rotl(bytes[index], int(lateBits % characterBits));
    burst->collided = true;
    burst->end = std::max(burst->end, end);
    burst->senders.push_back(sender);
}

void VirtualBus::runDueStations(std::optional<Burst>& burst)
{
    // All that are due start before any of them senses another.
    for (const Tap& tap : m_taps) {
        if (tap.station->deadline() > m_now)
            continue;
        const Bytes frame = tap.station->advance(m_now);
        if (!frame.empty() && tap.mute)
            tap.station->onReadBack(FdlStation::ReadBack::Missing, m_now);
        else if (!frame.empty())
            add(burst, frame, tap.station);
    }
}

std::optional<VirtualBus::Burst> VirtualBus::step()
{
    const Time next = nextEvent();
    if (next == never)
        return std::nullopt;
    m_now = next;
    std::optional<Burst> burst;
    runDueStations(burst);
    return burst ? std::optional(finish(std::move(*burst))) : std::nullopt;
}

VirtualBus::Burst VirtualBus::transmit(const Bytes& bytes, bool garbled)
{
    return finish(
        {.start = m_now, .end = m_now + m_bus.wireTime(bytes.size()), .bytes = bytes, .garbled = garbled});
}

VirtualBus::Burst VirtualBus::finish(Burst burst)
{
    // Two deaf masters could otherwise keep one burst going for ever.
    constexpr std::size_t longestBurst = 1024;
    std::optional<Burst> growing = std::move(burst);
    while (true) {
        for (const Tap& tap : m_taps) {
            if (!tap.deaf)
                tap.station->onCarrier(growing->end);
        }
        const Time next = nextEvent();
        if (next >= growing->end || growing->bytes.size() > longestBurst)
            break;
        m_now = next;
        runDueStations(growing);
    }
    burst = std::move(*growing);
    m_now = burst.end;

    using ReadBack = FdlStation::ReadBack;
    const auto telegram = burst.garbled ? std::nullopt : parseTelegram(burst.bytes);
    for (Tap& tap : m_taps) {
        const bool isItsToken = telegram && telegram->kind == Telegram::Kind::Token &&
                                telegram->destination == tap.station->address();
        if (std::ranges::count(burst.senders, tap.station) > 0)
            tap.station->onReadBack(tap.deaf        ? ReadBack::Missing
                                    : burst.garbled ? ReadBack::Damaged
                                                    : ReadBack::Intact,
                                    m_now);
        else if (tap.deaf || (isItsToken && std::exchange(tap.missesToken, false)))
            continue;
        else if (telegram)
            tap.station->onTelegram(*telegram, m_now);
        else
            tap.station->onDamage(burst.bytes.size(), m_now);
    }
    return burst;
}

} // namespace fieldwatch::profibus
