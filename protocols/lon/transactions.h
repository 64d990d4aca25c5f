#pragma once

#include "protocols/core/time.h"
#include "protocols/lon/lontalk.h"

#include <bitset>
#include <map>

namespace fieldwatch::lon {

struct Message {
    Destination destination;
    Service service = Service::Request;
    Bytes apdu;
    /// The transmit timer, or the repeat timer.
    Duration timer{};
    /// Copies after the first.
    int retries = 0;
    /// Of a group, with the sender.
    int groupSize = 0;
    bool authenticate = false;
};

struct Outcome {
    enum class Result : std::uint8_t { Delivered, NoAnswer, Challenged };

    Result result = Result::Delivered;
    /// The APDUs of the responses: one, or those of a group or broadcast.
    std::vector<Bytes> responses;
};

/// The sending half of a node's transport and session layers. It has one transaction at a time.
class Sender {
public:
    Sender(const Domain& domain, NodeAddress address) : m_domain(domain), m_address(address) {}

    bool isBusy() const { return m_message.has_value(); }
    /// It must not be busy. The first frame is due at once.
    void begin(Message message, Time now);
    /// The copy that is due by `now`, if any. The transaction ends here when its tries are used up.
    std::optional<Bytes> takeFrame(Time now);
    void onPacket(const Packet& packet);
    /// Once per transaction, when it has ended.
    std::optional<Outcome> takeOutcome() { return std::exchange(m_outcome, std::nullopt); }
    Time deadline() const { return m_message ? m_due : never; }

private:
    /// A receiver remembers the last number that reached it, which may be older than the last one used.
    struct UsedNumbers {
        std::uint8_t sent = 0;
        std::uint8_t answered = 0;
    };

    UsedNumbers& numbersOf(const Destination& destination);
    Bytes buildCopy(const Message& message) const;
    void finish(Outcome::Result result);

    Domain m_domain;
    NodeAddress m_address;
    std::optional<Message> m_message;
    std::optional<Outcome> m_outcome;
    std::vector<Bytes> m_responses;
    std::bitset<64> m_answered;
    std::map<QString, UsedNumbers> m_used;
    std::uint8_t m_number = 0;
    int m_copies = 0;
    Time m_due{};
};

/// The receiving half: it tells a new message from a copy, and keeps the answer to give again.
class ReceiveRecords {
public:
    struct Record {
        bool duplicate = false;
        Bytes response;
        std::uint16_t transaction = 0;
        Layer layer = Layer::Transport;
        Time expires{};
    };

    /// Holds until the next call.
    Record& note(const Packet& packet, Time now, Duration lifetime);
    void clear() { m_records.clear(); }

private:
    std::map<std::array<std::uint8_t, 5>, Record> m_records;
};

} // namespace fieldwatch::lon
