#pragma once

#include "protocols/core/babble_guard.h"
#include "protocols/core/monitor.h"
#include "protocols/eis/type_b/multidrop_frame.h"

#include <map>

namespace fieldwatch::eis {

/// The frames of one type from one address to another.
struct Conversation {
    MultidropFrame last;
    std::int64_t frames = 0;
    /// When the data last changed, and in which frame.
    Stamp changedAt;
    FrameNumber frame = 0;
};

/// Lists who says what on a B type line. The type codes are unknown, so it draws no conclusions.
class MultidropMonitor final : public Monitor {
public:
    using Key = std::array<std::uint8_t, 3>;
    static constexpr std::size_t mostConversations = 1024;

    MultidropMonitor(LongFlag flag, Duration patience) : m_flag(flag), m_patience(patience) {}

    const std::map<Key, Conversation>& conversations() const { return m_conversations; }
    bool isSilent() const { return m_silent; }

    std::unique_ptr<Monitor> clone() const override { return std::make_unique<MultidropMonitor>(*this); }
    Bytes save() const override;
    void restore(ByteView state) override;
    void onFrame(const Frame& frame, ConditionSink& conditions) override;
    void advance(Time now, ConditionSink& conditions) override;
    Time deadline() const override { return m_silenceDue; }
    void onLinkUp(Time now, ConditionSink& /*conditions*/) override { m_silenceDue = now + m_patience; }
    void onLinkDown(Time /*now*/, ConditionSink& /*conditions*/) override { m_silenceDue = never; }
    std::vector<Point> points() const override;
    Value point(const QString& name) const override;
    QString headline() const override;
    Presence presence(const ConditionKey& key) const override;

private:
    friend struct Snapshot;

    void setSilent(bool silent, Time time, FrameNumber frame, ConditionSink& conditions);

    LongFlag m_flag;
    Duration m_patience;
    std::map<Key, Conversation> m_conversations;
    BabbleGuard m_guard;
    Time m_silenceDue = never;
    bool m_silent = false;
};

} // namespace fieldwatch::eis
