#pragma once

#include "app/station/link.h"
#include "tests/app/support/terminal_peer.h"
#include "tests/support/simulated_line.h"

#include <QCryptographicHash>

namespace fieldwatch::testing {

/// A byte stream that is too long to keep.
struct Digest {
    void add(ByteView more)
    {
        hash.addData(QByteArrayView(more.data(), std::ssize(more)));
        bytes += more.size();
    }

    QCryptographicHash hash{QCryptographicHash::Md5};
    std::uint64_t bytes = 0;
};

/// What both ends say in the first seconds, without the pauses.
inline Bytes tapeOf(const Protocol& protocol, const LineSettings& settings)
{
    Bytes tape;
    SimulatedLine line(settings);
    for (const Role role : {Role::Simulator, Role::Master}) {
        if (std::ranges::count(protocol.roles(), role) > 0)
            line.add(protocol, role).tamper = [&tape](const Bytes& sent) { append(tape, sent); };
    }
    line.runUntil([&tape] { return tape.size() > 200'000; }, 20s);
    return tape;
}

/// Plays a tape round and round into a listening link, and pulls the plug now and then.
class FullLine {
public:
    FullLine(const Protocol& protocol, int baud, Duration pluggedFor)
        : config{protocol.defaultSetup(), {}}, m_pluggedFor(pluggedFor)
    {
        config.port.path = m_peer.path();
        config.setup.line.baud = baud;
        m_tape = tapeOf(protocol, config.setup.line);
    }

    void step(const Link& link, Time now, bool ending)
    {
        const bool connected = link.status().connected;
        if (m_phase == Phase::Opening && connected) {
            m_sentAtOpening = sent.bytes;
            enter(Phase::Sending, now);
        } else if (m_phase == Phase::Sending) {
            sendDue(now);
            if (ending || now - m_since >= m_pluggedFor) {
                m_sendingTime += now - m_since;
                enter(Phase::Draining, now);
            }
        } else if (m_phase == Phase::Draining && m_peer.isDrained()) {
            // Bytes that are still in the cable when it is pulled never reached the program.
            m_sendingTime += now - m_since;
            enter(ending ? Phase::Done : Phase::Unplugged, now);
            if (!ending) {
                m_peer.unplug();
                ++unplugs;
            }
        } else if (m_phase == Phase::Unplugged && !connected) {
            m_peer.plugIn();
            enter(Phase::Opening, now);
        }
    }

    bool isDone() const { return m_phase == Phase::Done; }
    /// Of the line's rate. A program that falls behind lowers it, since the time to catch up counts.
    double lineShare() const
    {
        return toSeconds(config.setup.line.wireTime(sent.bytes)) / toSeconds(m_sendingTime);
    }

    LinkConfig config;
    Digest sent;
    int unplugs = 0;

private:
    enum class Phase : std::uint8_t { Opening, Sending, Draining, Unplugged, Done };

    void enter(Phase phase, Time now)
    {
        m_phase = phase;
        m_since = now;
    }

    void sendDue(Time now)
    {
        const double bytesPerSecond = 1000 / toSeconds(config.setup.line.wireTime(1000));
        const auto due = m_sentAtOpening + std::uint64_t(toSeconds(now - m_since) * bytesPerSecond);
        while (sent.bytes < due) {
            const ByteView rest = ByteView(m_tape).subspan(sent.bytes % m_tape.size());
            const ByteView piece = rest.first(std::min<std::size_t>(rest.size(), due - sent.bytes));
            m_peer.write(piece);
            sent.add(piece);
        }
    }

    TerminalPeer m_peer;
    Bytes m_tape;
    Duration m_pluggedFor;
    Phase m_phase = Phase::Opening;
    Time m_since{};
    Duration m_sendingTime{};
    std::uint64_t m_sentAtOpening = 0;
};

} // namespace fieldwatch::testing
