#pragma once

#include "protocols/eis/link/message.h"
#include "protocols/eis/station_monitor.h"

namespace fieldwatch::eis {

/// Follows both ends' messages. It tells them apart by type, so the ports of a tap may be swapped.
class LinkMonitor final : public StationMonitor {
public:
    LinkMonitor(const SharedProfile& profile, const LinkRules& rules);
    std::unique_ptr<Monitor> clone() const override { return std::make_unique<LinkMonitor>(*this); }
    Bytes save() const override;
    void restore(ByteView state) override;

private:
    friend struct Snapshot;

    void read(const Frame& frame, ConditionSink& conditions) override;
    void forgetExchange() override;
    void readRequest(const Message& request, const Frame& frame, ConditionSink& conditions);
    void readReply(const Message& reply, const Frame& frame, ConditionSink& conditions);
    void settleRequest(const Frame& frame, ConditionSink& conditions);

    LinkRules m_rules;
    std::optional<Message> m_request;
    bool m_answered = false;
    std::optional<Message> m_reply;
    /// If the last reply was part of a full image, no part before it was missed.
    bool m_imageIsWhole = false;
};

} // namespace fieldwatch::eis
