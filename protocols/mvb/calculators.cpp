#include "protocols/mvb/calculators.h"

#include "protocols/core/error.h"
#include "protocols/mvb/config.h"
#include "protocols/mvb/mvb_text.h"
#include "protocols/mvb/planner.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fieldwatch::mvb {

namespace {

QJsonObject modelJson(const PaperModel& model)
{
    return {{"t_s_us", model.slaveTime.count()},
            {"lambda", model.furtherTelegrams},
            {"t_t_us", model.meanTelegramTime().count()},
            {"t_c_us", model.subCycleTime().count()},
            {"t_p_us", model.periodicTime().count()},
            {"spare_us", model.spareTime().count()},
            {"holds", model.spareTime() >= broadcastAllowance},
            {"most_further_telegrams", model.mostFurtherTelegrams()},
            {"broadcast_probability", model.broadcastProbability()}};
}

QJsonObject verdictJson(const Verdict& verdict)
{
    return {{"fits", verdict.fits},
            {"budget_us", Microseconds(verdict.budget).count()},
            {"overloaded_periods", verdict.overloadedPeriods},
            {"takeover_ms", toMilliseconds(verdict.takeover)}};
}

QJsonArray addressesJson(const std::vector<Address>& addresses)
{
    QJsonArray array;
    for (const Address address : addresses)
        array.append(addressText(address));
    return array;
}

QJsonObject runPlan(const Settings& settings)
{
    const auto file = settings.file("ports");
    if (!file)
        throw UsageError(MvbText::tr("Name a port list with --ports."));
    const PortList ports = readPortList(*file);
    const Plan plan = makePlan(ports, settings.milliseconds("basic-period"));
    QJsonObject highReliability = verdictJson(plan.highReliability);
    highReliability["broadcast_share"] = plan.highReliability.broadcastShare;
    highReliability["takeover_share"] =
        toSeconds(plan.highReliability.takeover) / toSeconds(plan.standard.takeover);
    return {{"ports", qint64(ports.size())},
            {"peak_load_us", Microseconds(plan.peakLoad).count()},
            {"mean_load_us", Microseconds(plan.meanLoad).count()},
            {"rounded", addressesJson(plan.list.rounded)},
            {"too_fast", addressesJson(plan.list.tooFast)},
            {"standard", verdictJson(plan.standard)},
            {"hr", highReliability},
            {"equations", modelJson(plan.model)}};
}

QJsonObject runEquations(const Settings& settings)
{
    return modelJson({Microseconds(settings.real("slave-time")), settings.real("lambda"),
                      settings.milliseconds("basic-period")});
}

} // namespace

std::vector<Calculator> plannerCalculators()
{
    const SettingSpec slaveTime{.key = "slave-time",
                                .label = MvbText::tr("Mean time of a slave frame"),
                                .kind = SettingKind::Real,
                                .defaultValue = "75.7",
                                .minimum = 1,
                                .maximum = 1000,
                                .unit = "µs"};
    const SettingSpec lambda{.key = "lambda",
                             .label = MvbText::tr("Mean number of telegrams after the first"),
                             .kind = SettingKind::Real,
                             .defaultValue = "4",
                             .maximum = 100};
    return {{"mvb-plan",
             MvbText::tr("Whether a port list fits standard MVB and HR-MVB"),
             {portListSpec(), basicPeriodSpec()},
             runPlan},
            {"mvb-equations",
             MvbText::tr("Equations 1 to 4 of the HR-MVB paper"),
             {slaveTime, lambda, basicPeriodSpec()},
             runEquations}};
}

} // namespace fieldwatch::mvb
