#pragma once

#include "app/remote/broker_session.h"
#include "app/remote/remote_station.h"
#include "app/station/worker_thread.h"

#include <atomic>

namespace fieldwatch::remote {

/// Finds the stations on the broker, and merges their alarms and events into this site's desk, on a thread of
/// its own. A link's frames are fetched only while somebody watches it.
class ControlRoom : public BrokerSession {
    Q_OBJECT

public:
    static constexpr std::size_t mostStations = 1000;
    using Stations = std::shared_ptr<const std::vector<StationView>>;

    ControlRoom(Station& station, const QString& password);
    /// The stations' alarms leave the list, and stay in the journal.
    ~ControlRoom() override;

    /// By name. Never null.
    const Stations& stations() const { return m_stations; }
    void watch(const QString& station, const QString& link, bool on);
    void request(const QString& station, const Request& request);
    /// Of a station that is not online.
    void forget(const QString& station);

signals:
    /// A few times a second at most.
    void stationsChanged();
    /// The setup or a batch of a watched link, unread.
    void linkMessage(const fieldwatch::remote::Topic& topic, const QByteArray& payload);

private:
    class Worker;

    Stations m_stations = std::make_shared<const std::vector<StationView>>();
    /// What is on its way to the main thread, so that a frozen window cannot make it pile up.
    std::atomic<qsizetype> m_bytesWaiting = 0;
    std::atomic<bool> m_viewWaiting = false;
    std::unique_ptr<WorkerThread<Worker>> m_thread;
};

} // namespace fieldwatch::remote
