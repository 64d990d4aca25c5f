#include "protocols/mvb/config.h"

#include "protocols/core/error.h"
#include "protocols/core/setting_specs.h"
#include "protocols/mvb/mvb_text.h"
#include "protocols/mvb/sample_rate.h"

namespace fieldwatch::mvb {

namespace {

SettingSpec channelSpec(Line line)
{
    return {.key = "channel-" + nameOf(line).toLower(),
            .label = MvbText::tr("Channel of line %1").arg(nameOf(line)),
            .defaultValue = "auto",
            .help =
                MvbText::tr("The analyser channel, counted from 0. With auto, the lower of two channels that "
                            "carry MVB is line A.")};
}

std::vector<SettingSpec> inputSpecs()
{
    return {{.key = "input",
             .label = MvbText::tr("Input"),
             .kind = SettingKind::Choice,
             .defaultValue = "auto",
             .choices = {{"auto", MvbText::tr("Telegram text or gateway")},
                         {"text", MvbText::tr("Telegram text")},
                         {"gateway", MvbText::tr("Gateway stream")},
                         {"samples", MvbText::tr("Raw logic samples")}},
             .help = MvbText::tr("What arrives on the port. Capture files are recognised by their content.")},
            {.key = "sample-rate",
             .label = MvbText::tr("Sample rate"),
             .defaultValue = "auto",
             .help = MvbText::tr("Of raw samples, such as 24 MHz. With auto it is found from the frames.")},
            integerSpec("sample-bytes", MvbText::tr("Bytes per sample"), 1, 1, 8, {}, SettingUse::Always,
                        MvbText::tr("Of raw samples: one byte for each eight channels of the analyser.")),
            channelSpec(Line::A),
            channelSpec(Line::B),
            {.key = "reply-window",
             .label = MvbText::tr("Reply window"),
             .kind = SettingKind::Real,
             .defaultValue = "42.7",
             .minimum = 10,
             .maximum = 255,
             .unit = "µs",
             .help = MvbText::tr("A reply must start within this time after its master frame.")}};
}

std::vector<SettingSpec> projectSpecs()
{
    return {
        portListSpec(),
        {.key = "variables",
         .label = MvbText::tr("Variable list"),
         .kind = SettingKind::File,
         .suffixes = {"csv"},
         .help = MvbText::tr("CSV with the columns name, port, byte, bit, type, scale, bias and unit.")},
        {.key = "bit-order",
         .label = MvbText::tr("Bit 0 in the variable list"),
         .kind = SettingKind::Choice,
         .defaultValue = "lsb",
         .choices = {{"lsb", MvbText::tr("Least significant")}, {"msb", MvbText::tr("Most significant")}}},
        integerSpec("stale-periods", MvbText::tr("Periods until stale"), 4, 2, 1000, {}, SettingUse::Always,
                    MvbText::tr("A port alarms after this many of its periods without good data.")),
        basicPeriodSpec()};
}

std::vector<SettingSpec> simulatorSpecs()
{
    return {
        {.key = "mode",
         .label = MvbText::tr("Mode"),
         .kind = SettingKind::Choice,
         .defaultValue = "standard",
         .choices = {{"standard", MvbText::tr("Standard MVB")}, {"hr", "HR-MVB"}},
         .use = SettingUse::Simulator},
        {.key = "administrators",
         .label = MvbText::tr("Bus administrators"),
         .defaultValue = "0x001 0x002 0x003",
         .use = SettingUse::Simulator,
         .help = MvbText::tr("Device addresses in order of rank. The first starts as master.")},
        integerSpec(
            "turn", MvbText::tr("Macro cycles per turn"), 0, 0, 10'000, {}, SettingUse::Simulator,
            MvbText::tr("After so many, the master of a standard bus hands over. With 0 it never does."))};
}

bool isAutomatic(const QString& text)
{
    return text.trimmed().isEmpty() || text.trimmed().compare(u"auto", Qt::CaseInsensitive) == 0;
}

CaptureOptions readCaptureOptions(const Settings& settings)
{
    CaptureOptions options{.sampleBytes = std::size_t(settings.integer("sample-bytes")),
                           .replyWindow = fromSeconds(settings.real("reply-window") / 1e6)};
    if (const QString text = settings.text("sample-rate"); !isAutomatic(text)) {
        options.sampleRate = parseSampleRate(text).value_or(0);
        if (options.sampleRate < halfBitsPerSecond)
            throw UsageError(
                MvbText::tr("sample-rate must be auto or at least 3 MHz, not \"%1\".").arg(text));
    }
    for (const Line line : bothLines) {
        const QString key = channelSpec(line).key;
        const QString text = settings.text(key).trimmed();
        if (isAutomatic(text))
            continue;
        const auto channel = parseInteger(text.startsWith('D', Qt::CaseInsensitive) ? text.mid(1) : text);
        if (!channel || *channel < 0 || *channel >= std::int64_t(mostChannels) ||
            options.channels[otherLine(line)] == std::size_t(*channel))
            throw UsageError(
                MvbText::tr("%1 must be auto or a channel from 0 to 63 that the other line does not "
                            "use, not \"%2\".")
                    .arg(key, text));
        options.channels[line] = std::size_t(*channel);
    }
    return options;
}

std::optional<Form> readInput(const QString& key, const CaptureOptions& capture)
{
    if (key == u"text")
        return Form::Text;
    if (key == u"gateway")
        return Form::Gateway;
    // Nothing else has a sample rate.
    return key == u"samples" || capture.sampleRate > 0 ? std::optional(Form::Samples) : std::nullopt;
}

} // namespace

const PlannedPort* Config::plannedPort(Address address) const
{
    const auto found = std::ranges::lower_bound(ports, address, {}, &PlannedPort::address);
    return found != ports.end() && found->address == address ? &*found : nullptr;
}

SettingSpec basicPeriodSpec()
{
    return {.key = "basic-period",
            .label = MvbText::tr("Basic period"),
            .kind = SettingKind::Real,
            .defaultValue = "1",
            .minimum = 1,
            .maximum = 2.5,
            .unit = "ms",
            .help =
                MvbText::tr("For the simulator and the planner, and where the traffic does not show it.")};
}

SettingSpec portListSpec()
{
    return {.key = "ports",
            .label = MvbText::tr("Port list"),
            .kind = SettingKind::File,
            .suffixes = {"csv"},
            .help = MvbText::tr(
                "CSV with the columns port, bytes and period_ms; name, source and sinks are optional.")};
}

std::vector<SettingSpec> settingSpecs()
{
    std::vector<SettingSpec> specs;
    for (const auto& group : {inputSpecs(), projectSpecs(), simulatorSpecs()})
        specs.insert(specs.end(), group.begin(), group.end());
    return specs;
}

BitOrder bitOrderOf(const Settings& settings)
{
    return settings.text("bit-order") == u"msb" ? BitOrder::MostFirst : BitOrder::LeastFirst;
}

Config readConfig(const LinkSetup& setup)
{
    const Settings& settings = setup.settings;
    Config config{.capture = readCaptureOptions(settings),
                  .line = setup.line,
                  .stalePeriods = settings.integer("stale-periods"),
                  .mode = settings.text("mode") == u"hr" ? Mode::HighReliability : Mode::Standard,
                  .basicPeriod =
                      std::chrono::round<std::chrono::microseconds>(settings.milliseconds("basic-period")),
                  .turn = settings.integer("turn")};
    config.input = readInput(settings.text("input"), config.capture);
    if (const auto file = settings.file("ports"))
        config.ports = readPortList(*file);
    std::ranges::sort(config.ports, {}, &PlannedPort::address);
    if (const auto file = settings.file("variables"))
        config.variables = readVariableList(*file, bitOrderOf(settings));
    for (std::size_t index = 0; index < config.variables.size(); ++index)
        config.variablePoints[config.variables[index].pointName()] = index;

    const QString listed = settings.text("administrators");
    config.administrators = parseDevices(listed).value_or(std::vector<Address>());
    if (config.administrators.empty())
        throw UsageError(
            MvbText::tr("administrators must list addresses from 0x001 to 0xFFF, not \"%1\".").arg(listed));
    return config;
}

} // namespace fieldwatch::mvb
