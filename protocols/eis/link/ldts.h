#pragma once

#include "protocols/eis/control_desk.h"
#include "protocols/eis/link/message.h"

namespace fieldwatch::eis {

/// The master: the station's data link unit, which polls the interlocking and passes controls on.
class Ldts final : public Talker {
public:
    Ldts(const StationMonitor& monitor, const LinkRules& rules);

    void start(Time now, TalkerOutput& output) override;
    void onFrame(const Frame& frame, TalkerOutput& output) override;
    void advance(Time now, TalkerOutput& output) override;
    Time deadline() const override;
    void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) override;

private:
    enum class Phase : std::uint8_t { FetchingImage, Polling, Probing };

    bool isAnswer(const Message& reply) const;
    void onAnswer(const Message& reply, Time now, TalkerOutput& output);
    void sendNext(Time now, TalkerOutput& output);
    void sendControl(const Control& control, Time now, TalkerOutput& output);
    void send(MessageType type, Bytes data, Time now, TalkerOutput& output);
    void askFullImage(Time now, TalkerOutput& output);
    void sendClock(Time now, TalkerOutput& output);
    void transmit(Time now, TalkerOutput& output);
    void retransmit(Time now, TalkerOutput& output);

    const StationMonitor& m_monitor;
    SharedProfile m_profile;
    LinkRules m_rules;
    ControlDesk m_desk;
    Phase m_phase = Phase::FetchingImage;
    Sequence m_nextSequence = restartSequence;
    /// The last message, which is open while `m_replyDue` runs.
    Message m_sent;
    int m_transmissions = 0;
    /// The monitor's count of link failures when the last full image was asked for.
    std::int64_t m_failuresBeforeImage = 0;
    Time m_replyDue = never;
    Time m_pollDue{};
    Time m_clockDue = never;
};

} // namespace fieldwatch::eis
