#pragma once

#include "protocols/eis/link/message.h"
#include "protocols/eis/simulation/station_simulator.h"

namespace fieldwatch::eis {

/// The interlocking's end of the link.
class EisSimulator final : public StationSimulator {
public:
    EisSimulator(SharedProfile profile, const LinkRules& rules);

private:
    void receive(const Frame& frame, TalkerOutput& output) override;
    void advanceLink(Time now, TalkerOutput& output) override;
    Time linkDeadline() const override { return m_nakDue; }
    void restartLink() override;
    void onChange(Record record) override;

    void onDamage(const Frame& frame, TalkerOutput& output);
    Message answer(const Message& request, Time now);
    Message answerPoll(Sequence sequence);
    Message takeRecords(Sequence sequence, MessageType type, std::deque<Record>& records) const;
    void condenseChanges();
    void send(const Message& reply, TalkerOutput& output);

    LinkRules m_rules;
    /// Until a message numbered 00 comes, every number is unexpected.
    std::optional<Message> m_lastReply;
    std::deque<Record> m_restOfImage;
    /// Every change in order, so that a short occupation between two polls is seen too.
    std::deque<Record> m_changes;
    std::optional<Mode> m_toldMode;
    /// The first bytes of a damaged frame that has yet to get its NAK.
    Bytes m_damage;
    Time m_nakDue = never;
};

} // namespace fieldwatch::eis
