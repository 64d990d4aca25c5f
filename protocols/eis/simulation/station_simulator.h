#pragma once

#include "protocols/eis/simulation/traffic.h"

namespace fieldwatch::eis {

/// A simulated station behind its link unit. A protocol's simulator supplies the link unit.
class StationSimulator : public Talker {
public:
    void start(Time now, TalkerOutput& output) final;
    void onFrame(const Frame& frame, TalkerOutput& output) final;
    void advance(Time now, TalkerOutput& output) final;
    Time deadline() const final { return std::min(stationDeadline(), linkDeadline()); }
    void submit(CommandId id, const Command& command, Time now, TalkerOutput& output) final;

    /// Every element's present indication, sorted by id. The mode is not among them.
    const std::vector<Record>& image() const { return m_image; }
    Mode mode() const { return m_interlocking.mode(); }
    const std::vector<Train>& trains() const { return m_traffic.trains(); }
    /// How many controls were handed to the interlocking, and the last of them.
    std::uint64_t controlCount() const { return m_controlCount; }
    Record lastControl() const { return m_lastControl; }

protected:
    explicit StationSimulator(SharedProfile profile);

    virtual void receive(const Frame& frame, TalkerOutput& output) = 0;
    virtual void advanceLink(Time now, TalkerOutput& output) = 0;
    virtual Time linkDeadline() const = 0;
    /// The link unit forgets all that it knew.
    virtual void restartLink() = 0;
    /// Called for each change, in order.
    virtual void onChange(Record /*record*/) {}

    void execute(Record control, Time now);
    void describeTrain(const TrainNumber& number) { m_traffic.describe(number); }
    const Profile& profile() const { return *m_profile; }
    LineFaults& lineFaults() { return m_lineFaults; }

private:
    Time stationDeadline() const { return std::min(m_interlocking.deadline(), m_traffic.deadline()); }
    void runStation(Time now);
    void publish();
    std::uint8_t byteOf(ElementId id) const;

    SharedProfile m_profile;
    Interlocking m_interlocking;
    Traffic m_traffic;
    LineFaults m_lineFaults;
    std::vector<Record> m_image;
    std::uint64_t m_controlCount = 0;
    Record m_lastControl;
};

} // namespace fieldwatch::eis
