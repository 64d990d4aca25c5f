#include "protocols/profibus/profibus_protocol.h"

#include "protocols/core/setting_specs.h"
#include "protocols/profibus/gsd_files.h"
#include "protocols/profibus/gsd_reader.h"
#include "protocols/profibus/injected_fault.h"
#include "protocols/profibus/operator_commands.h"
#include "protocols/profibus/profibus_engine.h"
#include "protocols/profibus/profibus_text.h"
#include "protocols/profibus/timing_calculator.h"

#include <QJsonObject>

namespace fieldwatch::profibus {

std::vector<int> ProfibusProtocol::baudRates() const
{
    return standardBaudRates();
}

namespace {

std::map<QString, QString> profibusHelp()
{
    return {{"silence-timeout", ProfibusText::tr("A line that is silent for this long raises one alarm.")},
            {"address", ProfibusText::tr("No other station on the bus may have it.")},
            {"highest-address", ProfibusText::tr("New masters are looked for up to this address.")},
            {"listen-time", ProfibusText::tr("The link learns the bus for this long before it sends.")},
            {"masters", ProfibusText::tr("Only the simulator uses it.")},
            {"slaves", ProfibusText::tr("Only the simulator uses it.")}};
}

} // namespace

std::vector<SettingSpec> ProfibusProtocol::settings() const
{
    constexpr SettingUse master = SettingUse::Master;
    const QString bits = ProfibusText::tr("bit times");
    const QString zeroIsPreset = ProfibusText::tr("0 takes the preset's value.");
    std::vector<SettingChoice> presets = presetChoices();
    std::erase_if(presets, [](const SettingChoice& choice) { return choice.key == u"paper"; });
    return withHelp(
        {{.key = "gsd",
          .label = ProfibusText::tr("GSD files"),
          .kind = SettingKind::Files,
          .suffixes = gsdSuffixes(),
          .help = ProfibusText::tr(
              "Files or folders. They turn ident numbers into names, and diagnosis into the vendor's words.")},
         {"silence-timeout", ProfibusText::tr("Alarm after a silence of"), SettingKind::Real, "5", 0.1, 3600,
          "s"},
         integerSpec("address", ProfibusText::tr("This PC's address"), 1, 0, deliveryAddress - 1, {}, master),
         {.key = "join",
          .label = ProfibusText::tr("Join the ring at once"),
          .kind = SettingKind::Boolean,
          .defaultValue = "true",
          .use = master,
          .help = ProfibusText::tr("Otherwise the link only listens until it is told to join.")},
         {.key = "timing",
          .label = ProfibusText::tr("Bus parameters"),
          .kind = SettingKind::Choice,
          .defaultValue = "usb-adapter",
          .choices = presets,
          .use = master,
          .help = ProfibusText::tr("All masters of a ring need the same slot time.")},
         integerSpec("slot-time", ProfibusText::tr("Slot time"), 0, 0, 10'000'000, bits, master,
                     zeroIsPreset),
         integerSpec("target-rotation", ProfibusText::tr("Target rotation time"), 0, 0, 100'000'000, bits,
                     master, zeroIsPreset),
         integerSpec("retries", ProfibusText::tr("Retries"), 0, 0, 7, {}, master, zeroIsPreset),
         integerSpec("gap-factor", ProfibusText::tr("GAP update factor"), 0, 0, 100, {}, master,
                     zeroIsPreset),
         integerSpec("highest-address", ProfibusText::tr("Highest station address"), deliveryAddress, 1,
                     deliveryAddress, {}, master),
         integerSpec("listen-time", ProfibusText::tr("Listen before sending"), 1000, 0, 60'000, "ms", master),
         {.key = "slave",
          .label = ProfibusText::tr("Slave to start or simulate"),
          .help = ProfibusText::tr(
              "Its address, its GSD file and its modules, such as: 8 device.gsd \"module=4 DI\". A master starts it. A simulator plays it in place of a whole bus.")},
         integerSpec("masters", ProfibusText::tr("Simulated masters"), 3, 1, 32, {}, SettingUse::Simulator),
         integerSpec("slaves", ProfibusText::tr("Simulated slaves"), 9, 0, 80, {}, SettingUse::Simulator)},
        profibusHelp());
}

std::vector<CommandSpec> ProfibusProtocol::faults() const
{
    return faultSpecs();
}

std::vector<CommandSpec> ProfibusProtocol::commands() const
{
    return operatorCommandSpecs();
}

std::vector<NamedScenario> ProfibusProtocol::scenarios() const
{
    return {
        {"six-faults", ProfibusText::tr("The six faults of the token ring, one after another"),
         "5 several-tokens 6\n10 token-lost 4\n15 token-lost-in-passing 4\n20 duplicate-address 21\n25 repair\n"
         "30 faulty-transceiver 6 babbling\n33 repair\n40 remove 4\n45 add 4\n90 repeat"},
        {"slave-faults", ProfibusText::tr("Slaves that fail in different ways"),
         "5 diagnosis 12\n10 wrong-module 22\n15 wrong-device 35\n20 remove 48\n30 repair\n70 repeat"},
        {"channel-fault", ProfibusText::tr("A channel fault in one slave that comes and goes"),
         "2 diagnosis 12\n60 diagnosis 12 off\n120 repeat"}};
}

std::vector<Calculator> ProfibusProtocol::calculators() const
{
    return {timingCalculator()};
}

bool ProfibusProtocol::canInspect(const Attachment& file) const
{
    return looksLikeGsd(file);
}

QJsonObject ProfibusProtocol::inspect(const Attachment& file) const
{
    return toJson(readGsd(file));
}

std::shared_ptr<const Engine> ProfibusProtocol::makeEngine(const LinkSetup& setup) const
{
    return std::make_shared<ProfibusEngine>(setup);
}

} // namespace fieldwatch::profibus
