#pragma once

#include "app/remote/broker_session.h"
#include "app/station/worker_thread.h"

namespace fieldwatch::remote {

/// Publishes a station on a thread of its own, which no link ever waits for. That thread holds no link, port
/// or talker, so nothing that comes from the broker can reach one.
class Uplink : public BrokerSession {
    Q_OBJECT

public:
    Uplink(Station& station, const QString& password);
    /// Gives a connected broker a moment to take the last events, and says "offline".
    ~Uplink() override;

private:
    class Worker;

    void addLink(Link* link);

    Station& m_station;
    std::unique_ptr<WorkerThread<Worker>> m_thread;
};

} // namespace fieldwatch::remote
