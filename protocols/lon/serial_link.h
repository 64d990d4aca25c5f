#pragma once

#include "protocols/core/talker.h"
#include "protocols/lon/link_options.h"

#include <deque>

namespace fieldwatch::lon {

struct LinkMessage {
    InterfaceCommand command = InterfaceCommand::None;
    Bytes payload;
};

/// Either end of the serial link between a host and its network interface. On a U50 link it numbers,
/// acknowledges and repeats; a U61 link has none of that.
class SerialLink {
public:
    explicit SerialLink(LinkKind kind) : m_kind(kind) {}

    /// Forgets what is queued, and on a U50 link asks the other end to do the same.
    void resynchronise(Time now, TalkerOutput& output);
    /// False if the queue is full.
    bool send(LinkMessage message, Time now, TalkerOutput& output);
    /// What the frame brings, unless it is a repeat, damaged, or the link's own business.
    std::optional<LinkMessage> onFrame(const Frame& frame, TalkerOutput& output);
    void advance(Time now, TalkerOutput& output);
    Time deadline() const { return m_due; }

    /// The other end has stopped acknowledging. Messages then go out unconfirmed, until it speaks again.
    bool isAbandoned() const { return m_abandoned; }
    void abandon();

private:
    struct Queued {
        CodeKind kind = CodeKind::Message;
        LinkMessage message;
    };

    void transmit(Time now, TalkerOutput& output);
    void onCode(const CodePacket& code, Time now, TalkerOutput& output);
    void stepSequence() { m_sequence = std::uint8_t(m_sequence % 7 + 1); }

    LinkKind m_kind;
    std::deque<Queued> m_queue;
    Time m_due = never;
    Time m_rejectedSince = never;
    int m_tries = 0;
    std::uint8_t m_sequence = 0;
    std::uint8_t m_lastReceived = 0;
    bool m_abandoned = false;
};

} // namespace fieldwatch::lon
