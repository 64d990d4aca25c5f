#pragma once

#include "protocols/core/error.h"
#include "protocols/lon/lon_monitor.h"
#include "protocols/lon/task.h"
#include "protocols/lon/transactions.h"

namespace fieldwatch::lon {

/// A device stayed silent through every retry.
class NoAnswer : public Error {
public:
    using Error::Error;
};

/// What a procedure talks through. Each call suspends the procedure until the master has carried it out; the
/// monitor has by then seen the answer. Failures are thrown as Errors that name no device.
class Session {
public:
    explicit Session(const LonMonitor& monitor) : m_monitor(monitor) {}

    const LonMonitor& monitor() const { return m_monitor; }
    const LinkOptions& options() const { return m_monitor.options(); }
    /// The reference does not outlast the next co_await.
    const Device& device(const Destination& destination) const;

    /// With the link's timer and retries.
    Message messageFor(const Destination& to, Service service, Bytes apdu) const;
    Task<Outcome> transact(Message message);
    /// A management request. Returns what follows the success code.
    Task<Bytes> ask(Destination to, Bytes apdu);
    /// An acknowledged message.
    Task<> tell(Destination to, Bytes apdu);
    Task<Bytes> fetch(Destination to, std::size_t variable);
    Task<Bytes> read(Destination to, MemoryMode mode, std::size_t offset, std::size_t count);
    Task<> pause(Duration duration);

    /// A stage that is not final, for the operator and the journal.
    void report(Stage stage, const QString& detail) { reports.push_back({0, stage, detail}); }

    // The master's side.
    void resume(Outcome outcome);
    std::optional<Message> wanted;
    std::optional<Duration> pausing;
    std::vector<CommandProgress> reports;
    /// What must still be sent if the procedure is cut short, such as "go online again".
    std::vector<Message> amends;

private:
    struct Suspension : std::suspend_always {
        explicit Suspension(std::coroutine_handle<>& place) : waiting(place) {}
        void await_suspend(std::coroutine_handle<> procedure) const { waiting = procedure; }

        std::coroutine_handle<>& waiting;
    };

    const LonMonitor& m_monitor;
    std::coroutine_handle<> m_waiting;
    Outcome m_outcome;
};

} // namespace fieldwatch::lon
