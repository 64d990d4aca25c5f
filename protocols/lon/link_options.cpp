#include "protocols/lon/link_options.h"

#include "protocols/core/error.h"
#include "protocols/core/setting_specs.h"
#include "protocols/lon/address_text.h"
#include "protocols/lon/lon_text.h"
#include "protocols/lon/xif.h"

namespace fieldwatch::lon {

namespace {

Interfaces readInterfaces(const std::vector<Attachment>& files)
{
    Interfaces interfaces;
    for (const Attachment& file : files)
        interfaces.push_back(std::make_shared<const Interface>(readXif(file).interface));
    return interfaces;
}

} // namespace

std::vector<SettingSpec> LinkOptions::specs()
{
    return {
        {.key = "interface",
         .label = LonText::tr("Network interface"),
         .kind = SettingKind::Choice,
         .defaultValue = "u50",
         .choices = {{"u50", LonText::tr("U50 link (U10 rev C, U60 FT)")},
                     {"u61", LonText::tr("U61 link (U10 rev A/B, U20, U70)")}}},
        {.key = "domain",
         .label = LonText::tr("Domain"),
         .defaultValue = "01",
         .help = LonText::tr("0, 1, 3 or 6 bytes in hex. Devices answer a search only in their own domain.")},
        {.key = "address",
         .label = LonText::tr("Own address"),
         .defaultValue = "1/126",
         .use = SettingUse::Master,
         .help = LonText::tr("Subnet/node. No device may have it.")},
        {.key = "xif",
         .label = LonText::tr("XIF files"),
         .kind = SettingKind::Files,
         .suffixes = {"xif"},
         .help = LonText::tr(
             "Matched to devices by program ID. Other devices are asked to describe themselves.")},
        {.key = "devices",
         .label = LonText::tr("Expected devices"),
         .help = LonText::tr(
             "For the commissioning report: addresses, ranges or Neuron IDs, such as 1/11-14 2/1.")},
        {.key = "survey",
         .label = LonText::tr("Find and read devices unasked"),
         .kind = SettingKind::Boolean,
         .defaultValue = "true",
         .use = SettingUse::Master,
         .help = LonText::tr("When off, nothing goes onto the channel without a command.")},
        integerSpec("poll-interval", LonText::tr("Pause between polls"), 250, 0, 60000, "ms",
                    SettingUse::Master, LonText::tr("0 turns polling off.")),
        integerSpec("reply-timeout", LonText::tr("Reply timeout"), 192, 16, 3072, "ms", SettingUse::Master),
        integerSpec("retries", LonText::tr("Retries"), 6, 0, 15, {}, SettingUse::Master),
        integerSpec("read-size", LonText::tr("Bytes per memory read"), 16, 4, 200, {}, SettingUse::Master,
                    LonText::tr("16 suits the smallest usual buffers.")),
        integerSpec("missed-heartbeats", LonText::tr("Missed heartbeats before an alarm"), 1, 1, 20),
        integerSpec("silence", LonText::tr("Silence before an alarm"), 30, 0, 86400, "s", SettingUse::Always,
                    LonText::tr("0 allows a channel to be quiet for any time.")),
        {.key = "capture-crc",
         .label = LonText::tr("CRC in captures and logs"),
         .kind = SettingKind::Choice,
         .defaultValue = "detect",
         .choices = {{"detect", LonText::tr("Detect in each frame")},
                     {"present", LonText::tr("Present")},
                     {"absent", LonText::tr("Absent")}}},
        {.key = "simulated-xif",
         .label = LonText::tr("Devices to simulate"),
         .kind = SettingKind::Files,
         .suffixes = {"xif"},
         .use = SettingUse::Simulator,
         .help = LonText::tr("One device per XIF file. Without any, a small building is simulated.")},
        {.key = "loss",
         .label = LonText::tr("Lost frames"),
         .kind = SettingKind::Real,
         .defaultValue = "0",
         .maximum = 100,
         .unit = "%",
         .use = SettingUse::Simulator},
        integerSpec("seed", LonText::tr("Random seed"), 1, 0, 1'000'000'000, {}, SettingUse::Simulator),
    };
}

LinkOptions LinkOptions::from(const Settings& settings)
{
    const auto domain = parseDomain(settings.text("domain").trimmed());
    if (!domain)
        throw UsageError(LonText::tr("domain must be 0, 1, 3 or 6 bytes in hex, not \"%1\".")
                             .arg(settings.text("domain")));
    const auto tool = parseNodeAddress(settings.text("address"));
    if (!tool)
        throw UsageError(LonText::tr("address must be subnet/node, from 1/1 to 255/127, not \"%1\".")
                             .arg(settings.text("address")));
    // Only the report needs the list, but a mistake must show when it is typed.
    parseDeviceList(settings.text("devices"));
    const QString crc = settings.text("capture-crc");
    return {.link = settings.text("interface") == u"u61" ? LinkKind::U61 : LinkKind::U50,
            .captureCrc = crc == u"present"  ? CaptureCrc::Present
                          : crc == u"absent" ? CaptureCrc::Absent
                                             : CaptureCrc::Detect,
            .domain = *domain,
            .tool = *tool,
            .replyTimeout = settings.milliseconds("reply-timeout"),
            .retries = settings.integer("retries"),
            .readSize = std::size_t(settings.integer("read-size")),
            .survey = settings.boolean("survey"),
            .pollInterval = settings.milliseconds("poll-interval"),
            .missedHeartbeats = settings.integer("missed-heartbeats"),
            .silence = std::chrono::seconds(settings.integer("silence")),
            .library = readInterfaces(settings.files("xif")),
            .simulated = readInterfaces(settings.files("simulated-xif")),
            .loss = settings.real("loss") / 100,
            .seed = unsigned(settings.integer("seed"))};
}

} // namespace fieldwatch::lon
