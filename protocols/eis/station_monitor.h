#pragma once

#include "protocols/eis/station_alarms.h"
#include "protocols/eis/train_describer.h"

namespace fieldwatch::eis {

enum class Contact : std::uint8_t { Unknown, Live, Lost };

struct LinkCounters {
    std::int64_t replies = 0;
    std::int64_t retransmissions = 0;
    std::int64_t naks = 0;
    std::int64_t rejected = 0;
    std::int64_t failures = 0;

    bool operator==(const LinkCounters&) const = default;
};

/// A station as its link shows it. A protocol's monitor reads the frames, and tells this class what they
/// said.
class StationMonitor : public Monitor {
public:
    const SharedProfile& profile() const { return m_profile; }
    const StationImage& image() const { return m_image; }
    const StationAlarms& alarms() const { return m_alarms; }
    const std::map<ElementNumber, QString>& trainNumbers() const { return m_describer.numbers(); }
    const LinkCounters& counters() const { return m_counters; }
    Contact contact() const { return m_contact; }
    Stamp lastHeard() const { return m_lastHeard; }
    /// A listener missed a reply, so an indication may be out of date.
    bool missedReply() const { return m_missedReply; }

    void onFrame(const Frame& frame, ConditionSink& conditions) final;
    void advance(Time now, ConditionSink& conditions) final;
    Time deadline() const final { return std::min(m_silenceDue, m_alarms.deadline()); }
    void onLinkUp(Time now, ConditionSink& conditions) final;
    void onLinkDown(Time now, ConditionSink& conditions) final;
    std::vector<Point> points() const final;
    Value point(const QString& name) const final;
    QString headline() const final;
    Presence presence(const ConditionKey& key) const final;

protected:
    /// `patience` is how long the interlocking may go unheard.
    StationMonitor(SharedProfile profile, Duration patience);

    /// A good frame.
    virtual void read(const Frame& frame, ConditionSink& conditions) = 0;
    /// What was under way on the line will not be finished.
    virtual void forgetExchange() = 0;

    void noteAnswer(const Frame& frame, ConditionSink& conditions);
    /// Without a `cause`, the other end is said to be silent.
    void noteFailure(Time time, FrameNumber frame, ConditionSink& conditions, const QString& cause = {});
    void noteMissedReply(bool missed, const Frame& frame, ConditionSink& conditions);
    void noteIndications(const std::vector<Record>& records, const Frame& frame, ConditionSink& conditions);
    /// These two are for messages that the interlocking has acknowledged.
    void noteControl(Record record, const Frame& frame, ConditionSink& conditions);
    void noteTrainNumber(const TrainNumber& train) { m_describer.enter(train); }
    LinkCounters& tally() { return m_counters; }

private:
    friend struct Snapshot;

    void loseContact();
    void setSilent(bool silent, Time time, FrameNumber frame, ConditionSink& conditions);

    SharedProfile m_profile;
    Duration m_patience;
    StationImage m_image;
    StationAlarms m_alarms;
    TrainDescriber m_describer;
    LinkCounters m_counters;
    Contact m_contact = Contact::Unknown;
    Stamp m_lastHeard;
    Time m_silenceDue = never;
    bool m_silent = false;
    QString m_failureText;
    bool m_missedReply = false;
    bool m_hadFullImage = false;
    bool m_overflowed = false;
};

} // namespace fieldwatch::eis
