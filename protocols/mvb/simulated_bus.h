#pragma once

#include "protocols/mvb/faults.h"
#include "protocols/mvb/planner.h"
#include "protocols/mvb/simulated_devices.h"

namespace fieldwatch::mvb {

/// The bus administrators and the devices they poll, on a clock of their own that starts at 0.
class SimulatedBus {
public:
    explicit SimulatedBus(std::shared_ptr<const Config> config);

    /// Plays one basic period, or waits out the silence until a standby administrator takes over. Gives the
    /// telegrams that reached either line; they last until the next call.
    const std::vector<Telegram>& step();
    Duration now() const { return m_now; }
    /// It takes effect between two basic periods. Throws an Error if it cannot be done.
    void inject(const Fault& fault);

private:
    void awaitTakeover();
    void runPeriodicPhase();
    void runSporadicPhase();
    void offerMastership();
    void pollEvents();
    void pollStatus();
    bool hasRoomFor(Duration time) const { return m_cursor + time <= m_now + m_config->basicPeriod; }
    Telegram send(std::uint16_t word, TelegramKind kind = TelegramKind::Poll);

    std::shared_ptr<const Config> m_config;
    SimulatedDevices m_devices;
    PollList m_pollList;
    /// The one that last was master. Ranks count from 1 among the others.
    Address m_master;
    bool m_masterAlive = true;
    /// The start of the period, and the next free moment in it.
    Duration m_now{};
    Duration m_cursor{};
    /// When the standby administrators' timers last started.
    Duration m_lastMasterFrameEnd{};
    std::int64_t m_periodCount = 0;
    std::int64_t m_periodsOfTurn = 0;
    bool m_offerDue = false;
    bool m_statusDue = true;
    /// A new master first polls its own status, which tells a listener who it is.
    bool m_announceDue = true;
    std::size_t m_nextToScan = 0;
    /// The master frames with which the open event round goes on.
    std::deque<std::uint16_t> m_eventRound;
    std::vector<Telegram> m_sent;
};

} // namespace fieldwatch::mvb
