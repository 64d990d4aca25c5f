#pragma once

#include "protocols/profibus/bus_monitor.h"
#include "protocols/profibus/profibus_protocol.h"
#include "tests/support/engine_checks.h"
#include "tests/support/testing.h"

namespace fieldwatch::testing {

std::shared_ptr<const Engine> profibusEngine(const Settings& settings = {});
/// `settings`, with the demo's GSD files attached.
Settings withDemoGsd(Settings settings = {});
/// The frames of a file in the corpus folder profibus/frames.
std::vector<Bytes> corpusFrames(const QString& name);
/// DA, SA, FC and data as an SD1 or SD2 frame, worked out here and not by the codec under test.
QString framed(const QString& body);

/// A monitor behind its decoder, fed by hand.
class BusListener final : private FrameSink {
public:
    explicit BusListener(const Settings& settings = {});

    /// With no time stamps, as from a hex log.
    void read(ByteView bytes);
    /// Hex frames parted by commas. Each follows the one before after its time on the wire and a short gap.
    void hear(const QString& frames, int times = 1);
    /// All with one stamp, as a late thread gets them.
    void hearAtOnce(const QString& frames);
    void wait(Duration time);

    QString point(const QString& name) const { return pointText(monitor->points(), name); }
    /// Each raised or cleared condition as "raised token-lost ring".
    QStringList alarms() const;
    /// The texts of all conditions, one a line.
    QString texts() const;
    const profibus::BusMonitor& bus() const { return static_cast<const profibus::BusMonitor&>(*monitor); }

    std::shared_ptr<const Engine> engine;
    std::unique_ptr<Monitor> monitor;
    ConditionLog log;
    Time now = epoch;

private:
    void onFrame(const Frame& frame) override;

    std::unique_ptr<Decoder> m_decoder;
    FrameNumber m_frames = 0;
};

/// Each raised or cleared condition as "raised token-lost ring".
QStringList alarmLines(const std::vector<Condition>& conditions);

} // namespace fieldwatch::testing
