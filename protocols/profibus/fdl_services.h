#pragma once

#include "protocols/core/time.h"
#include "protocols/profibus/telegram.h"

#include <deque>
#include <functional>
#include <map>

namespace fieldwatch::profibus {

/// How a request ended.
struct FdlConfirmation {
    enum class Outcome : std::uint8_t {
        /// An SDN went out.
        Sent,
        ShortAck,
        Response,
        NoAnswer,
        /// Only damaged replies came.
        Damaged,
        /// The station went offline, or never had the token.
        Abandoned,
    };

    Outcome outcome = Outcome::NoAnswer;
    Time time{};
    Control control;
    Bytes data;

    bool answered() const { return outcome == Outcome::ShortAck || outcome == Outcome::Response; }
    bool refused() const { return outcome == Outcome::Response && control.isRefusal(); }
    bool taken() const { return answered() && !refused(); }
};

/// "no answer", "RS (service not active)"
QString describe(const FdlConfirmation& confirmation);

/// An SDA, SDN, SRD or status request. Its function also gives its priority.
struct FdlRequest {
    Function function = Function::SrdHigh;
    Address destination = 0;
    Sap destinationSap = Sap::Default;
    Sap sourceSap = Sap::Default;
    Bytes data;
    std::function<void(const FdlConfirmation&)> done;
};

/// What a responder's user says to a request. Ok or NoData without data goes out as a short acknowledgement.
struct FdlAnswer {
    Result result = Result::NotActive;
    Bytes data;
};

/// A master's waiting work, in the order in which it uses a token: high priority, then one round of the poll
/// list (cyclic SRD), then the low-priority requests that were waiting when that round ended.
class FdlQueues {
public:
    void submit(FdlRequest request);
    /// Sends `request` once in each round from `notBefore` on, in place of any other to that destination.
    void setPoll(FdlRequest request, Time notBefore = {});
    void removePoll(Address destination) { m_polls.erase(destination); }

    /// A token has arrived, so a new round may start.
    void beginVisit() { m_roundDone = false; }
    std::optional<FdlRequest> takeUrgent();
    std::optional<FdlRequest> take(Time now);
    /// Empties the two queues. The poll list stays.
    std::deque<FdlRequest> takeAll();

    std::size_t highCount() const { return m_high.size(); }
    std::size_t lowCount() const { return m_low.size(); }
    std::size_t pollCount() const { return m_polls.size(); }

private:
    struct Poll {
        FdlRequest request;
        Time notBefore{};
    };

    std::deque<FdlRequest> m_high;
    std::deque<FdlRequest> m_low;
    std::map<Address, Poll> m_polls;
    /// A round that ran out of hold time goes on from here.
    Address m_nextPoll = 0;
    bool m_roundDone = false;
    std::size_t m_lowDue = 0;
};

/// The answering side of a station. It keeps its last reply, so that a retry is not executed twice.
class FdlResponder {
public:
    using User = std::function<FdlAnswer(const Telegram& request, Time now)>;

    void setUser(User user) { m_user = std::move(user); }
    /// The reply's frame; empty if the request wants none.
    Bytes respond(const Telegram& request, StationType type, Time now);
    void reset() { m_initiator.reset(); }

private:
    User m_user;
    std::optional<Address> m_initiator;
    bool m_countBit = false;
    Bytes m_savedReply;
};

} // namespace fieldwatch::profibus
