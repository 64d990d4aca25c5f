#pragma once

#include "protocols/lon/serial_link.h"

namespace fieldwatch::lon {

/// A network interface as its host sees it: put into layer 2 mode, kept there, and used to send frames.
class HostInterface {
public:
    explicit HostInterface(LinkKind kind) : m_kind(kind), m_link(kind) {}

    void start(Time now, TalkerOutput& output);
    bool isReady() const { return m_ready; }
    /// A frame without its CRC. It is dropped unless the interface is ready.
    void send(const Bytes& frame, Time now, TalkerOutput& output);
    /// The LonTalk frame that came, without its CRC.
    std::optional<Bytes> onFrame(const Frame& frame, TalkerOutput& output);
    void advance(Time now, TalkerOutput& output);
    Time deadline() const { return std::min(m_link.deadline(), m_checkDue); }

private:
    LinkKind m_kind;
    SerialLink m_link;
    Time m_checkDue = never;
    Time m_startedAt{};
    bool m_ready = false;
};

} // namespace fieldwatch::lon
