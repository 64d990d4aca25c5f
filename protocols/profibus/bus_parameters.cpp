#include "protocols/profibus/bus_parameters.h"

#include "protocols/profibus/telegram.h"

#include <algorithm>
#include <cmath>

namespace fieldwatch::profibus {

namespace {

struct RateDefaults {
    int baud;
    Bits slotTime;
    Bits maxResponseDelay;
    Bits setupTime;
    Bits quietTime;
    int retries;
    Bits adapterSlotTime;
};

constexpr std::array<RateDefaults, 10> rateDefaults{{{9600, 100, 60, 1, 0, 1, 400},
                                                     {19200, 100, 60, 1, 0, 1, 576},
                                                     {45450, 640, 400, 95, 0, 1, 1400},
                                                     {93750, 100, 60, 1, 0, 1, 750},
                                                     {187500, 100, 60, 1, 0, 1, 1500},
                                                     {500000, 200, 100, 1, 0, 1, 4000},
                                                     {1500000, 300, 150, 1, 0, 1, 12000},
                                                     {3000000, 400, 250, 4, 3, 2, 24000},
                                                     {6000000, 600, 450, 8, 6, 3, 48000},
                                                     {12000000, 1000, 800, 16, 9, 4, 96000}}};

const RateDefaults& defaultsFor(int baud)
{
    const auto found = std::ranges::lower_bound(rateDefaults, baud, {}, &RateDefaults::baud);
    return found == rateDefaults.end() ? rateDefaults.back() : *found;
}

} // namespace

BusParameters BusParameters::standard(int baud)
{
    const RateDefaults& defaults = defaultsFor(baud);
    return {.baud = baud,
            .setupTime = defaults.setupTime,
            .quietTime = defaults.quietTime,
            .maxResponseDelay = defaults.maxResponseDelay,
            .wantedSlotTime = defaults.slotTime,
            .retries = defaults.retries};
}

BusParameters BusParameters::usbAdapter(int baud)
{
    BusParameters parameters = standard(baud);
    parameters.wantedSlotTime = defaultsFor(baud).adapterSlotTime;
    // A PC's timers tick in milliseconds, and a lone master would otherwise spin on its own token.
    parameters.initiatorDelay = std::ceil(0.002 * baud);
    parameters.retries = std::max(parameters.retries, 3);
    parameters.gapFactor = 1;
    return parameters;
}

BusParameters BusParameters::paperBoard(int baud)
{
    const Bits thousandClockCycles = baud / 33000.0;
    return {.baud = baud,
            .lineDelay = 5e-6 * baud,
            .setupTime = thousandClockCycles,
            .minResponseDelay = 4 * thousandClockCycles,
            .maxResponseDelay = 8 * thousandClockCycles};
}

Bits BusParameters::idleAfterReply() const
{
    return std::max({syncTime + safetyMargin(), minResponseDelay, initiatorDelay});
}

Bits BusParameters::idleAfterSend() const
{
    return std::max(syncTime + safetyMargin(), maxResponseDelay);
}

Bits BusParameters::slotForReply() const
{
    return 2 * lineDelay + maxResponseDelay + characterBits + safetyMargin();
}

Bits BusParameters::slotForToken() const
{
    return 2 * lineDelay + idleAfterReply() + characterBits + safetyMargin();
}

Bits BusParameters::slotTime() const
{
    return std::max({wantedSlotTime, slotForReply(), slotForToken()});
}

Bits BusParameters::targetRotation() const
{
    return wantedRotationTime > 0 ? wantedRotationTime : std::floor(10 * (255 * characterBits + slotTime()));
}

Duration BusParameters::toDuration(Bits bits) const
{
    return Duration(std::int64_t(std::ceil(bits * 1e9 / baud)));
}

Duration BusParameters::wireTime(std::size_t characters) const
{
    return toDuration(Bits(characters * characterBits));
}

std::vector<int> standardBaudRates()
{
    std::vector<int> rates;
    rates.reserve(rateDefaults.size());
    for (const RateDefaults& defaults : rateDefaults)
        rates.push_back(defaults.baud);
    return rates;
}

} // namespace fieldwatch::profibus
