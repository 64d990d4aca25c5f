#pragma once

#include "protocols/fire/installation.h"

#include <functional>

namespace fieldwatch::fire {

enum class Health : std::uint8_t { Unknown, Ok, Silent };

/// Tells from requests and replies which stations answer. A station's alarm waits until another's reply
/// proves the line good, so a dead line is one alarm and not one per station.
class StationWatch {
public:
    /// Stands for the line itself in an Alarm.
    static constexpr int wholeLine = 0;
    using Alarm = std::function<void(int station, bool raised, Time time)>;

    explicit StationWatch(const Installation& site);

    /// Only a station that is expected, or has answered, can be missed.
    void expect(int station);
    void start(Time now);
    void suspend();
    void asked(int station, Time now, const Alarm& alarm);
    void answered(int station, Time now, const Alarm& alarm);
    void advance(Time now, const Alarm& alarm);
    Time deadline() const;

    Health health(int station) const { return m_stations.at(station).health; }
    bool isWatched(int station) const { return m_stations.at(station).watched; }
    bool isAlarmed(int station) const { return m_stations.at(station).alarmed; }
    /// Requests since its last reply.
    int unanswered(int station) const { return m_stations.at(station).unanswered; }
    bool lineIsProven() const { return m_proven; }
    /// Rises whenever a station's health or alarm changes.
    std::uint64_t revision() const { return m_revision; }

private:
    friend struct Snapshot;

    struct Station {
        Time heardAt{};
        int unanswered = 0;
        Health health = Health::Unknown;
        bool watched = false;
        bool alarmed = false;
    };

    void giveUp(int station, Time time, const Alarm& alarm);
    void loseLine(Time time, const Alarm& alarm);
    void setHealth(int station, Health health);
    void setAlarm(int station, bool raised, Time time, const Alarm& alarm);

    /// By address. The first is the line.
    std::vector<Station> m_stations;
    /// Given up since the last reply, and not yet alarmed.
    std::vector<int> m_suspects;
    int m_tries;
    Duration m_replyWait;
    Duration m_silenceLimit;
    /// Panels are polled often enough to be missed even on a tap that hears no requests.
    bool m_missesUnasked;
    /// The station that is on its last try, and when that ends.
    int m_lastTry = 0;
    Time m_lastTryEnds = never;
    Time m_lineDue = never;
    std::uint64_t m_revision = 0;
    bool m_proven = false;
};

} // namespace fieldwatch::fire
