#pragma once

#include "protocols/mvb/bus_monitor.h"
#include "protocols/mvb/mvb_protocol.h"
#include "tests/support/engine_checks.h"
#include "tests/support/testing.h"

namespace fieldwatch::mvb {

using namespace fieldwatch::testing;

MvbProtocol mvbProtocol();
std::shared_ptr<const Engine> mvbEngine(const Settings& settings = {});
/// With the demo's port list and variable list attached.
Settings withDemoLists(Settings settings = {});
Settings withFile(Settings settings, const QString& key, const QByteArray& content);

/// Folds frames into a monitor, as reading a file does.
class Watcher final : public FrameSink {
public:
    explicit Watcher(const Settings& settings = {});

    void onFrame(const Frame& frame) override;
    void import(const QByteArray& file);
    /// As a record from samples.
    void add(const Telegram& telegram);

    const BusMonitor& bus() const { return static_cast<const BusMonitor&>(*m_monitor); }
    QString point(const QString& name) const { return pointText(m_monitor->points(), name); }
    QStringList conditions() const { return linesOf(log.conditions); }

    std::shared_ptr<const Engine> engine;
    ConditionLog log;

private:
    std::unique_ptr<Monitor> m_monitor;
    RecordWriter m_writer;
    FrameNumber m_frames = 0;
};

FrameLog importAll(const QByteArray& file, const Settings& settings = {});
/// A frame's keyed field as text, or "(absent)".
QString fieldText(const Engine& engine, const Frame& frame, const QString& key);
/// Each as "4051e8 0000ff", "91107e missing", "40527d damaged" or "bad-check".
QStringList telegramLines(const FrameLog& log);

/// A poll on a sound line A, answered unless `data` is empty.
Telegram pollAt(Duration start, std::uint16_t word, const QString& data = {});

/// Half-bit levels as '0' and '1', idle high, sampled at `rate`. The first half-bit starts `phase` samples
/// late, and rising edges come `skew` half-bits late.
QByteArray sampled(const QString& halves, double rate, double phase = 0.3, double skew = 0);
/// A frame with its start and end delimiters, written from the line code and not by the product.
QString masterHalves(const QString& hexBytes);
QString slaveHalves(const QString& hexBytes);
QString idleHalves(Duration time);

} // namespace fieldwatch::mvb
