#include "protocols/fire/station_watch.h"

#include <algorithm>

namespace fieldwatch::fire {

StationWatch::StationWatch(const Installation& site)
    : m_stations(1 + (site.isLoop() ? mostTransponders : mostPanels)), m_tries(site.tries()),
      m_replyWait(site.replyWait()), m_silenceLimit(site.silenceLimit), m_missesUnasked(!site.isLoop())
{
}

void StationWatch::expect(int station)
{
    m_revision += !std::exchange(m_stations.at(station).watched, true);
}

void StationWatch::start(Time now)
{
    for (Station& station : m_stations) {
        station.unanswered = 0;
        station.health = station.alarmed ? Health::Silent : Health::Unknown;
    }
    m_lineDue = now + m_silenceLimit;
    m_proven = false;
    ++m_revision;
}

void StationWatch::suspend()
{
    m_lastTryEnds = m_lineDue = never;
    m_suspects.clear();
}

void StationWatch::asked(int station, Time now, const Alarm& alarm)
{
    // The master has moved on, which in a log without times is the only sign of a timeout.
    if (m_lastTryEnds != never)
        giveUp(m_lastTry, now, alarm);
    Station& state = m_stations.at(station);
    state.unanswered = std::min(state.unanswered + 1, m_tries);
    if (state.watched && state.unanswered == m_tries) {
        m_lastTry = station;
        m_lastTryEnds = now + m_replyWait;
    }
}

void StationWatch::answered(int station, Time now, const Alarm& alarm)
{
    if (m_lastTry == station)
        m_lastTryEnds = never;
    m_lineDue = now + m_silenceLimit;
    m_proven = true;
    expect(station);
    m_stations.at(station).unanswered = 0;
    m_stations.at(station).heardAt = now;
    setHealth(station, Health::Ok);
    setAlarm(station, false, now, alarm);
    // Those that were missed on a dead line must be missed again on the live one.
    if (isAlarmed(wholeLine))
        m_suspects.clear();
    setAlarm(wholeLine, false, now, alarm);
    for (const int suspect : std::exchange(m_suspects, {}))
        setAlarm(suspect, suspect != station, now, alarm);
    for (int other = 1; m_missesUnasked && other < std::ssize(m_stations); ++other) {
        if (health(other) == Health::Ok && m_stations[other].heardAt + m_silenceLimit < now) {
            setHealth(other, Health::Silent);
            setAlarm(other, true, now, alarm);
        }
    }
}

void StationWatch::advance(Time now, const Alarm& alarm)
{
    while (deadline() <= now) {
        if (m_lastTryEnds <= m_lineDue)
            giveUp(m_lastTry, m_lastTryEnds, alarm);
        else
            loseLine(m_lineDue, alarm);
    }
}

Time StationWatch::deadline() const
{
    return std::min(m_lastTryEnds, m_lineDue);
}

void StationWatch::giveUp(int station, Time time, const Alarm& alarm)
{
    m_lastTryEnds = never;
    setHealth(station, Health::Silent);
    if (isAlarmed(station) || isAlarmed(wholeLine))
        return;
    if (std::ranges::count(m_suspects, station) == 0)
        m_suspects.push_back(station);
    if (std::ranges::any_of(
            m_stations, [](const Station& other) { return other.watched && other.health != Health::Silent; }))
        return;
    setAlarm(m_suspects.size() == 1 ? station : wholeLine, true, time, alarm);
    m_suspects.clear();
}

void StationWatch::loseLine(Time time, const Alarm& alarm)
{
    m_lineDue = never;
    const auto watched = std::ranges::count(m_stations, true, &Station::watched);
    const auto alarmed = std::count_if(m_stations.begin() + 1, m_stations.end(),
                                       [](const Station& station) { return station.alarmed; });
    for (int station = 1; station < std::ssize(m_stations); ++station) {
        if (isWatched(station))
            setHealth(station, Health::Silent);
    }
    if (watched == 0 || alarmed < watched)
        setAlarm(wholeLine, true, time, alarm);
}

void StationWatch::setHealth(int station, Health health)
{
    m_revision += std::exchange(m_stations.at(station).health, health) != health;
}

void StationWatch::setAlarm(int station, bool raised, Time time, const Alarm& alarm)
{
    if (std::exchange(m_stations.at(station).alarmed, raised) == raised)
        return;
    ++m_revision;
    alarm(station, raised, time);
}

} // namespace fieldwatch::fire
