#include "app/links/clock.h"

#include <ctime>

namespace fieldwatch {

namespace {

/// Unlike std::chrono::steady_clock, this goes on through a laptop's sleep.
Duration sinceBoot()
{
    timespec time{};
    ::clock_gettime(CLOCK_BOOTTIME, &time);
    return std::chrono::seconds(time.tv_sec) + Duration(time.tv_nsec);
}

} // namespace

Clock::Clock() : m_offset(std::chrono::system_clock::now().time_since_epoch() - sinceBoot()) {}

Time Clock::now() const
{
    return Time(m_offset + sinceBoot());
}

Duration Clock::systemOffset() const
{
    return std::chrono::system_clock::now() - now();
}

} // namespace fieldwatch
