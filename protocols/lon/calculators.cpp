#include "protocols/lon/calculators.h"

#include "protocols/lon/delivery.h"
#include "protocols/lon/lon_text.h"

#include <QJsonObject>

namespace fieldwatch::lon {

Calculator deliveryCalculator()
{
    return {
        "lon-delivery",
        LonText::tr("Chance that a repeated LonTalk message reaches a whole group"),
        {{"nodes", LonText::tr("Nodes"), SettingKind::Integer, {}, 1, 32385},
         {"retries", LonText::tr("Repeats"), SettingKind::Integer, {}, 0, 15},
         {"loss", LonText::tr("Chance of losing one copy, 0 to 1"), SettingKind::Real, {}, 0, 1}},
        [](const Settings& inputs) {
            const Delivery delivery{inputs.integer("nodes"), inputs.integer("retries"), inputs.real("loss")};
            return QJsonObject{{"paper", paperDelivery(delivery)},
                               {"independent", independentDelivery(delivery)}};
        }};
}

TaskSet taskSetOf(const Settings& inputs)
{
    return {inputs.integer("priority-tasks"), inputs.integer("normal-tasks"),
            inputs.milliseconds("check-time"), inputs.milliseconds("run-time"), inputs.real("event-rate")};
}

Calculator schedulerCalculator()
{
    return {"lon-scheduler",
            LonText::tr("Scan time and lost events of a Neuron program"),
            {{"priority-tasks", LonText::tr("Priority tasks"), SettingKind::Integer, "3", 0, 64},
             {"normal-tasks", LonText::tr("Normal tasks"), SettingKind::Integer, "10", 1, 128},
             {"check-time", LonText::tr("Time to test an event"), SettingKind::Real, "1", 0.01, 100, "ms"},
             {"run-time", LonText::tr("Time to run a task"), SettingKind::Real, "5", 0, 5000, "ms"},
             {"event-rate", LonText::tr("Events per task"), SettingKind::Real, "3", 0, 100, "/s"}},
            [](const Settings& inputs) {
                const TaskSet tasks = taskSetOf(inputs);
                QJsonObject result{{"watchdog_ms", toMilliseconds(watchdogTime)}};
                for (const Scheduling scheduling : {Scheduling::WhenClauses, Scheduling::Bypass}) {
                    const QString prefix = scheduling == Scheduling::Bypass ? "bypass_" : "";
                    result[prefix + "scan_ms"] = toMilliseconds(scanTime(tasks, scheduling));
                    result[prefix + "trips_watchdog"] = longestRun(tasks, scheduling) > watchdogTime;
                    result[prefix + "lost_share"] = simulateLostEvents(tasks, scheduling);
                }
                return result;
            }};
}

} // namespace fieldwatch::lon
