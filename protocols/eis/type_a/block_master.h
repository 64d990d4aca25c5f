#pragma once

#include "protocols/eis/control_desk.h"
#include "protocols/eis/type_a/telegram.h"

namespace fieldwatch::eis {

/// The A type's LDTS: it fetches the indications over and over, and sends controls in between.
class BlockMaster final : public Talker {
public:
    BlockMaster(const StationMonitor& monitor, SharedTypeARules rules);

    void start(Time now, TalkerOutput& output) override;
    void onFrame(const Frame& frame, TalkerOutput& output) override;
    void advance(Time now, TalkerOutput& output) override;
    Time deadline() const override;
    void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) override;

private:
    void noticeFailure(Time now, TalkerOutput& output);
    void handle(const Procedure::Outcome& outcome, Time now, TalkerOutput& output);
    void onReaction(const Telegram& reaction, Time now, TalkerOutput& output);
    void giveUp(Time now, TalkerOutput& output);
    void sendNext(Time now, TalkerOutput& output);
    void fetch(Time now, TalkerOutput& output);
    /// Nothing for a full image, which the next round of fetches is. Throws an Error if an element has no
    /// offset.
    std::optional<Telegram> telegramFor(const Control& control, Time now) const;
    void send(const Telegram& telegram, Time now, TalkerOutput& output);

    const StationMonitor& m_monitor;
    SharedTypeARules m_rules;
    ControlDesk m_desk;
    Procedure m_procedure;
    /// The command that has yet to get its reaction.
    std::optional<Order> m_open;
    /// In words; zero between two rounds.
    std::size_t m_fetched = 0;
    bool m_controlsTurn = false;
    std::int64_t m_failuresSeen = 0;
    Time m_reactionDue = never;
    Time m_pollDue{};
};

} // namespace fieldwatch::eis
