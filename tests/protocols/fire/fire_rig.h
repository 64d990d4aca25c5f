#pragma once

#include "protocols/fire/fire_monitor.h"
#include "protocols/fire/fire_protocol.h"
#include "tests/support/engine_checks.h"
#include "tests/support/simulated_line.h"
#include "tests/support/testing.h"

namespace fieldwatch::testing {

/// Panel, opcode and payload in hex, framed with the usual length and CRC.
inline Bytes fireFrame(const QString& body)
{
    return fire::usualFraming.build(hex(body));
}

/// Raised and cleared conditions only, as "raised fire input/1/7/2".
inline QStringList alarmLines(const std::vector<Condition>& conditions)
{
    std::vector<Condition> alarms;
    std::ranges::copy_if(conditions, std::back_inserter(alarms), [](const Condition& condition) {
        return condition.change == Change::Raised || condition.change == Change::Cleared;
    });
    return linesOf(alarms);
}

inline Settings withFile(Settings settings, const QString& key, const QString& name,
                         const QByteArray& content)
{
    settings.set(key, name);
    settings.attach(key, {{name, content}});
    return settings;
}

/// Our master and our simulator on one line.
struct FireRig {
    explicit FireRig(const Settings& settings, fire::Tier tier = fire::Tier::Receiver)
        : FireRig(settings, settings, tier)
    {
    }

    FireRig(const Settings& ofMaster, const Settings& ofField, fire::Tier tier)
        : protocol(tier), line(protocol.defaultLine()), field(line.add(protocol, Role::Simulator, ofField)),
          master(line.add(protocol, Role::Master, ofMaster))
    {
    }

    const fire::FireMonitor& monitor()
    {
        return static_cast<const fire::FireMonitor&>(master.pipeline().monitor());
    }

    void inject(const QString& fault, Duration then = 1s)
    {
        if (field.stage(field.submit(fault)) != Stage::Done)
            qFatal("%s: %s", qPrintable(fault), qPrintable(field.progress.back().detail));
        line.run(then);
    }

    /// Runs a command to its end, and then a second more.
    Stage command(const QString& text)
    {
        const CommandId id = master.submit(text);
        line.runUntil([&] { return isFinal(master.stage(id)); }, 30s);
        line.run(1s);
        return master.stage(id);
    }

    /// The master's alarms since the last call.
    QStringList takeAlarms() { return alarmLines(std::exchange(master.conditions, {})); }

    fire::FireProtocol protocol;
    SimulatedLine line;
    LineEnd& field;
    LineEnd& master;
};

} // namespace fieldwatch::testing
