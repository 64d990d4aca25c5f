#pragma once

#include "protocols/eis/eis_protocols.h"
#include "protocols/eis/simulation/station_simulator.h"
#include "protocols/eis/station/station_file.h"
#include "protocols/eis/station_monitor.h"
#include "tests/support/engine_checks.h"
#include "tests/support/simulated_line.h"
#include "tests/support/testing.h"

namespace fieldwatch::testing {

inline Settings withDemoStation(Settings settings = {})
{
    settings.attach("station", {eis::demoStationFile()});
    return settings;
}

inline Settings withElementList(const QByteArray& list, Settings settings = {})
{
    settings.attach("elements", {{"list.csv", list}});
    return settings;
}

inline const eis::StationMonitor& stationMonitor(LineEnd& end)
{
    return dynamic_cast<const eis::StationMonitor&>(end.pipeline().monitor());
}

inline const eis::StationSimulator& stationSimulator(LineEnd& end)
{
    return dynamic_cast<const eis::StationSimulator&>(*end.pipeline().talker());
}

/// The elements on which a monitor and a simulator disagree.
inline QStringList differences(LineEnd& watcher, LineEnd& field)
{
    const eis::StationImage& image = stationMonitor(watcher).image();
    QStringList found;
    for (const eis::Record& record : stationSimulator(field).image()) {
        if (!image.current(record.id) || image.find(record.id)->byte != record.bits)
            found << keyOf(record.id);
    }
    if (image.mode() != stationSimulator(field).mode())
        found << "mode";
    return found;
}

/// The raised and cleared conditions, each as "raised equipment switch/21".
inline QStringList alarmLines(const LineEnd& end)
{
    QStringList lines = end.conditionLines();
    lines.removeIf([](const QString& line) { return line.startsWith("noted"); });
    return lines;
}

/// One end alone on a line, with the test playing the other byte by byte.
template <class ProtocolType>
struct LoneEnd {
    explicit LoneEnd(Role role, const Settings& settings = {}) : end(line.add(protocol, role, settings)) {}

    /// What the end has sent since this was last asked, frames parted by " | ".
    QString sent()
    {
        const QStringList all = end.frames(Direction::Outbound);
        return all.sliced(std::exchange(seen, all.size())).join(" | ");
    }

    QString answerTo(const QString& bytes)
    {
        line.inject(hex(bytes));
        return sent();
    }

    QString after(Duration duration)
    {
        line.run(duration);
        return sent();
    }

    ProtocolType protocol;
    SimulatedLine line{protocol.defaultLine()};
    LineEnd& end;
    qsizetype seen = 0;
};

/// A master that has the full image of a simulated station.
template <class ProtocolType = eis::EisProtocol>
struct StationRig {
    explicit StationRig(const Settings& settings = withDemoStation())
        : field(line.add(protocol, Role::Simulator, settings)),
          office(line.add(protocol, Role::Master, settings))
    {
        line.run(600ms);
    }

    /// Runs a control to its end.
    Stage control(const QString& command)
    {
        const CommandId id = office.submit(command);
        line.runUntil([&] { return isFinal(office.stage(id)); }, 60s);
        return office.stage(id);
    }

    void inject(const QString& fault)
    {
        field.submit(fault);
        line.run(600ms);
    }

    bool reaches(const QString& point, const QString& value, Duration limit = 30s)
    {
        return line.runUntil([&] { return toText(office.pipeline().monitor().point(point)) == value; },
                             limit);
    }

    ProtocolType protocol;
    SimulatedLine line{protocol.defaultLine()};
    LineEnd& field;
    LineEnd& office;
};

} // namespace fieldwatch::testing
