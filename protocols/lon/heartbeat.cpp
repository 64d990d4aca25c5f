#include "protocols/lon/heartbeat.h"

namespace fieldwatch::lon {

namespace {

constexpr int beatsToLearn = 3;
constexpr std::chrono::milliseconds shortestRhythm{400};
/// Covers retries, and a PC that is late in reading the port.
constexpr std::chrono::seconds leastGrace{1};

bool isAbout(Duration interval, Duration wanted)
{
    return std::chrono::abs(interval - wanted) <= wanted / 8;
}

/// The throttle has the last word, so it stretches a shorter heartbeat.
Duration declaredHeartbeat(const Device& device, std::size_t variable)
{
    const double heartbeat = device.timingOf(variable, Timing::Heartbeat).value_or(0);
    const double throttle = device.timingOf(variable, Timing::Throttle).value_or(0);
    constexpr double aYear = 365 * 86400.0;
    return heartbeat > 0 ? fromSeconds(std::min(std::max(heartbeat, throttle), aYear)) : Duration();
}

/// A block's heartbeat covers only some of its outputs, and nothing but its profile says which.
bool isCertainlyRuled(const Interface& interface, std::size_t variable)
{
    const auto property = interface.variables[variable].timings[std::size_t(Timing::Heartbeat)];
    return property && (interface.properties[*property].owner == Owner::Variables ||
                        interface.ruledBy(*property).size() == 1);
}

void learnRhythm(Stream& stream, Duration interval)
{
    if (stream.beats > 0 && isAbout(interval, stream.rhythm)) {
        stream.beats = std::min(stream.beats + 1, beatsToLearn);
        return;
    }
    // A gap of several beats is a loss, and no new rhythm, unless it keeps coming.
    const bool gap = stream.beats == beatsToLearn && interval > stream.rhythm &&
                     !isAbout(interval, stream.interval.value_or(Duration()));
    if (!gap) {
        stream.rhythm = interval;
        stream.beats = 1;
    }
}

} // namespace

void noteUpdate(const Device& device, Stream& stream, ByteView value, Sighting seen, bool timed)
{
    if (stream.seen && timed) {
        const Duration interval = seen.time - stream.seen.time;
        const bool unchanged = std::ranges::equal(value, stream.value);
        if (unchanged && interval >= shortestRhythm && interval < std::chrono::days(1))
            learnRhythm(stream, interval);
        if (stream.variable && !stream.followsHeartbeat) {
            const Duration declared = declaredHeartbeat(device, *stream.variable);
            stream.followsHeartbeat = declared > Duration() && isAbout(interval, declared);
        }
        stream.interval = interval;
    }
    stream.value.assign(value.begin(), value.end());
    stream.seen = seen;
    stream.copies = 1;
    ++stream.updates;
    stream.waitingSince = seen.time;
    stream.watch = Stream::Watch::Waiting;
}

Duration heartbeatOf(const Device& device, const Stream& stream)
{
    if (device.runState() != RunState::Unknown && device.runState() != RunState::Online)
        return {};
    if (stream.variable) {
        const Duration declared = declaredHeartbeat(device, *stream.variable);
        if (declared > Duration() &&
            (stream.followsHeartbeat || isCertainlyRuled(*device.interface, *stream.variable)))
            return declared;
    }
    return stream.beats == beatsToLearn ? stream.rhythm : Duration();
}

Time expectedAt(const Stream& stream, int missedHeartbeats)
{
    return stream.waitingSince + stream.heartbeat * missedHeartbeats;
}

Time overdueAt(const Stream& stream, int missedHeartbeats)
{
    if (stream.heartbeat == Duration() || stream.watch == Stream::Watch::InDoubt ||
        stream.watch == Stream::Watch::Missed)
        return never;
    return expectedAt(stream, missedHeartbeats) + std::max<Duration>(stream.heartbeat / 2, leastGrace);
}

} // namespace fieldwatch::lon
