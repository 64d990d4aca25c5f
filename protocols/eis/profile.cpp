#include "protocols/eis/profile.h"

#include "protocols/core/error.h"
#include "protocols/core/setting_specs.h"
#include "protocols/eis/eis_text.h"
#include "protocols/eis/station/element_list.h"
#include "protocols/eis/station/station_file.h"

namespace fieldwatch::eis {

namespace {

Station stationFor(const LinkSetup& setup)
{
    Station station = stationOf(setup.settings);
    const bool playsDemo = setup.role == Role::Simulator && station.elements.empty();
    return playsDemo ? readStation(demoStationFile()) : station;
}

QTimeZone zoneOf(const QString& name)
{
    if (name.isEmpty())
        return QTimeZone::systemTimeZone();
    if (!QTimeZone::isTimeZoneIdAvailable(name.toUtf8()))
        throw UsageError(EisText::tr("time-zone must be a name such as Asia/Seoul, not \"%1\".").arg(name));
    return QTimeZone(name.toUtf8());
}

SimulationSettings simulationOf(const Settings& settings)
{
    SimulationSettings simulation{.switchTime = settings.milliseconds("switch-time"),
                                  .approachTime = std::chrono::seconds(settings.integer("approach-time")),
                                  .trainStep = settings.milliseconds("train-step"),
                                  .trainInterval = std::chrono::seconds(settings.integer("train-interval"))};
    for (const Mode mode : {Mode::Local, Mode::Automatic}) {
        if (settings.text("start-mode") == keyOf(mode))
            simulation.startMode = mode;
    }
    return simulation;
}

} // namespace

Station stationOf(const Settings& settings)
{
    Station station;
    if (const auto file = settings.file("station"))
        station = readStation(*file);
    if (const auto file = settings.file("elements"))
        addElementList(station, *file);
    station.listReferences();
    return station;
}

Profile::Profile(const LinkSetup& setup)
    : role(setup.role), line(setup.line), station(stationFor(setup)), plan(station), bits(setup.settings),
      stationNumber(std::uint8_t(setup.settings.integer("station-number"))),
      timeZone(zoneOf(setup.settings.text("time-zone"))),
      pollPeriod(setup.settings.milliseconds("poll-period")),
      controlTimeout(std::chrono::seconds(setup.settings.integer("control-timeout"))),
      undetectedTime(std::chrono::seconds(setup.settings.integer("undetected-time"))),
      firstTrainNumber(setup.settings.integer("first-train-number")), simulation(simulationOf(setup.settings))
{
}

std::vector<SettingSpec> Profile::stationSpecs()
{
    return {
        {.key = "station",
         .label = EisText::tr("Station file"),
         .kind = SettingKind::File,
         .suffixes = {"json"},
         .help = EisText::tr("The track diagram, with names and routes. The panel's editor makes one.")},
        {.key = "elements",
         .label = EisText::tr("Element list"),
         .kind = SettingKind::File,
         .suffixes = {"csv", "tsv", "txt"},
         .help = EisText::tr(
             "A table with the columns kind and number, and optionally name, offset, entry, exit and exit track.")},
        {.key = "checklist",
         .label = EisText::tr("Commissioning checklist"),
         .kind = SettingKind::File,
         .suffixes = {"csv"},
         .use = SettingUse::Display},
        integerSpec("station-number", EisText::tr("Station number"), 1, 0, 255),
    };
}

std::vector<SettingSpec> Profile::supervisionSpecs()
{
    return {
        integerSpec("poll-period", EisText::tr("Poll period"), 200, 1, 60'000, "ms"),
        integerSpec("undetected-time", EisText::tr("Alarm on an undetected switch after"), 10, 1, 600, "s"),
        integerSpec("control-timeout", EisText::tr("Wait for a control's indication"), 15, 1, 600, "s",
                    SettingUse::Master),
        integerSpec("first-train-number", EisText::tr("Number arriving trains from"), 0, 0, 9000, {},
                    SettingUse::Master, EisText::tr("With 0, only the operator gives train numbers.")),
        {.key = "time-zone",
         .label = EisText::tr("Station's time zone"),
         .use = SettingUse::Master,
         .help = EisText::tr("Such as Asia/Seoul. Empty for this PC's.")},
    };
}

std::vector<SettingSpec> Profile::simulationSpecs()
{
    constexpr SettingUse use = SettingUse::Simulator;
    SettingSpec startMode{.key = "start-mode",
                          .label = EisText::tr("Mode at start"),
                          .kind = SettingKind::Choice,
                          .defaultValue = keyOf(Mode::Ctc),
                          .use = use};
    for (const Mode mode : {Mode::Local, Mode::Ctc, Mode::Automatic})
        startMode.choices.push_back({keyOf(mode), describe(mode)});
    return {
        startMode,
        integerSpec("switch-time", EisText::tr("Time to throw a switch"), 2000, 1, 60'000, "ms", use),
        integerSpec("approach-time", EisText::tr("Approach locking time"), 10, 1, 600, "s", use),
        integerSpec("train-step", EisText::tr("Train's time per grid step"), 600, 10, 60'000, "ms", use),
        integerSpec("train-interval", EisText::tr("Time between trains"), 0, 0, 86'400, "s", use,
                    EisText::tr("With 0, a train comes only when one is injected.")),
    };
}

} // namespace fieldwatch::eis
