#include "protocols/profibus/profibus_engine.h"

#include "protocols/core/error.h"
#include "protocols/profibus/bus_simulator.h"
#include "protocols/profibus/dissector.h"
#include "protocols/profibus/gsd_files.h"
#include "protocols/profibus/operator_commands.h"
#include "protocols/profibus/profibus_text.h"
#include "protocols/profibus/slave_simulator.h"
#include "protocols/profibus/telegram_decoder.h"
#include "protocols/profibus/timing_calculator.h"

namespace fieldwatch::profibus {

namespace {

BusParameters busParametersOf(const LinkSetup& setup)
{
    const Settings& settings = setup.settings;
    BusParameters bus = presetParameters(settings.text("timing"), setup.line.baud);
    const auto given = [&](const char* key, auto preset) {
        return settings.integer(key) > 0 ? decltype(preset)(settings.integer(key)) : preset;
    };
    bus.wantedSlotTime = given("slot-time", bus.wantedSlotTime);
    bus.wantedRotationTime = given("target-rotation", bus.wantedRotationTime);
    bus.gapFactor = given("gap-factor", bus.gapFactor);
    bus.retries = given("retries", bus.retries);
    bus.highestAddress = Address(settings.integer("highest-address"));
    return bus;
}

/// The setting "slave" holds setups in the words of start-slave, parted by a lone semicolon.
std::vector<SlaveSetup> slavesOf(const LinkSetup& setup, const GsdLibrary& library)
{
    const QString text = setup.settings.text("slave");
    std::vector<SlaveSetup> slaves;
    if (setup.role == Role::Listen || text.trimmed().isEmpty())
        return slaves;
    try {
        const Command all = parseCommand(text);
        AddressSet taken;
        if (setup.role == Role::Master)
            taken.insert(Address(setup.settings.integer("address")));
        for (QStringList rest = QStringList(all.verb) + all.arguments; !rest.isEmpty();) {
            const QStringList words = rest.mid(0, rest.indexOf(";"));
            rest = rest.mid(words.size() + 1);
            slaves.push_back(setupToStart(words, library));
            if (setup.role == Role::Simulator)
                slaves.back() = parseSlaveSetup(words, library);
            if (taken.contains(slaves.back().address))
                throw Error(ProfibusText::tr("Address %1 is in use.").arg(slaves.back().address));
            taken.insert(slaves.back().address);
        }
    } catch (const Error& error) {
        throw UsageError(ProfibusText::tr("Setting \"slave\": %1").arg(error.message()));
    }
    return slaves;
}

} // namespace

ProfibusEngine::ProfibusEngine(const LinkSetup& setup)
    : m_role(setup.role), m_simulatedMasters(setup.settings.integer("masters")),
      m_simulatedSlaves(setup.settings.integer("slaves"))
{
    const Settings& settings = setup.settings;
    const auto library = std::make_shared<const GsdLibrary>(readGsdLibrary(settings.files("gsd")));
    // The panel lists the bad files of a library. With no good one, there is nothing to go on with.
    if (library->devices.empty() && !library->failures.isEmpty())
        throw Error(library->failures.join('\n'));
    m_master = {.address = Address(settings.integer("address")),
                .bus = busParametersOf(setup),
                .listenTime = settings.milliseconds("listen-time"),
                .joinsUnasked = settings.boolean("join"),
                .slaves = slavesOf(setup, *library),
                .library = library};
    if (setup.role == Role::Master && m_master.address > m_master.bus.highestAddress)
        throw UsageError(ProfibusText::tr("The master's address must not be above highest-address."));

    m_monitor = {.bus = BusParameters::standard(setup.line.baud),
                 .silenceTimeout = fromSeconds(settings.real("silence-timeout")),
                 .joinsUnasked = setup.role == Role::Master && m_master.joinsUnasked,
                 .library = library};
    if (setup.role == Role::Master) {
        m_monitor.ownAddresses.insert(m_master.address);
        // Before it claims the token, a lone master leaves the line silent on purpose.
        if (m_master.joinsUnasked)
            m_monitor.firstSilence =
                m_master.listenTime + m_master.bus.toDuration(m_master.bus.timeout(m_master.address));
    } else {
        for (const SlaveSetup& slave : m_master.slaves)
            m_monitor.ownAddresses.insert(slave.address);
    }
}

std::unique_ptr<Decoder> ProfibusEngine::makeDecoder(Direction /*direction*/) const
{
    return std::make_unique<TelegramDecoder>(m_role == Role::Master ? std::optional(m_master.address)
                                                                    : std::nullopt);
}

std::unique_ptr<Decoder> ProfibusEngine::makePacketDecoder(int linkType) const
{
    return linkType == TelegramPacketDecoder::linkType ? std::make_unique<TelegramPacketDecoder>() : nullptr;
}

std::unique_ptr<Monitor> ProfibusEngine::makeMonitor() const
{
    return std::make_unique<BusMonitor>(m_monitor);
}

std::unique_ptr<Talker> ProfibusEngine::makeMaster(const Monitor& /*monitor*/) const
{
    return std::make_unique<TestMaster>(m_master);
}

std::unique_ptr<Talker> ProfibusEngine::makeSimulator() const
{
    if (!m_master.slaves.empty())
        return std::make_unique<SlaveSimulator>(m_master.slaves, m_master.bus, m_master.listenTime);
    return std::make_unique<BusSimulator>(makePlantLayout(m_simulatedMasters, m_simulatedSlaves, *library()),
                                          m_master.bus);
}

Dissection ProfibusEngine::dissect(const Frame& frame, History earlier) const
{
    return dissectTelegram(frame, earlier, *library());
}

CommandInfo ProfibusEngine::describe(const Command& command) const
{
    const auto fault = parseFault(command);
    return fault ? describeFault(command, *fault) : describeOperatorCommand(command, *library());
}

bool ProfibusEngine::isOperatorWork(const Command& command) const
{
    return command.verb == verbs::scan || command.verb == verbs::readDiagnosis ||
           command.verb == verbs::resetCounters;
}

} // namespace fieldwatch::profibus
