#include "protocols/mvb/mvb_protocol.h"

#include "protocols/core/error.h"
#include "protocols/core/setting_specs.h"
#include "protocols/core/table.h"
#include "protocols/mvb/bus_monitor.h"
#include "protocols/mvb/calculators.h"
#include "protocols/mvb/dissector.h"
#include "protocols/mvb/mvb_text.h"
#include "protocols/mvb/sample_decoder.h"
#include "protocols/mvb/serial_forms.h"
#include "protocols/mvb/simulator.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fieldwatch::mvb {

namespace {

class MvbEngine final : public Engine {
public:
    MvbEngine(Config config, SessionReader readSession)
        : m_config(std::make_shared<const Config>(std::move(config))), m_readSession(readSession)
    {
    }

    std::unique_ptr<Decoder> makeDecoder(Direction /*direction*/) const override
    {
        if (m_config->input == Form::Samples)
            return std::make_unique<SampleDecoder>(m_config->capture);
        return std::make_unique<SerialDecoder>(m_config->input);
    }
    std::unique_ptr<Monitor> makeMonitor() const override { return std::make_unique<BusMonitor>(m_config); }
    std::unique_ptr<Talker> makeSimulator() const override { return std::make_unique<Simulator>(m_config); }
    Dissection dissect(const Frame& frame, History /*earlier*/) const override
    {
        return dissectTelegram(frame, *m_config);
    }
    CommandInfo describe(const Command& command) const override { return mvb::describe(parseFault(command)); }
    bool keepsWireBytes() const override { return false; }
    void importFile(QIODevice& file, FrameSink& sink) const override
    {
        importCapture(file, m_config->capture, m_readSession, sink);
    }

private:
    std::shared_ptr<const Config> m_config;
    SessionReader m_readSession;
};

void checkSimulation(const Config& config)
{
    if (!judge(makePollList(simulatedPorts(config), config.basicPeriod), config.mode).fits)
        throw Error(
            MvbText::tr("The port list does not fit the basic period in this mode. The planner shows why."));
    if (config.input == Form::Samples && config.capture.sampleBytes != 1)
        throw UsageError(MvbText::tr("The simulator sends one byte per sample. Set sample-bytes to 1."));
}

enum class ListKind : std::uint8_t { Ports, Variables };

std::optional<ListKind> listKindOf(const Attachment& file)
{
    try {
        const Table table =
            readTable(file.content, file.name, {{"port", {"포트"}}, {"type", {"형식", "타입", "data type"}}});
        if (!table.columns.contains("port"))
            return std::nullopt;
        return table.columns.contains("type") ? ListKind::Variables : ListKind::Ports;
    } catch (const Error&) {
        return std::nullopt;
    }
}

QJsonObject inspectPorts(const Attachment& file)
{
    QJsonArray ports;
    for (const PlannedPort& port : readPortList(file)) {
        QJsonArray sinks;
        for (const Address sink : port.sinks)
            sinks.append(sink);
        ports.append(QJsonObject{{"port", port.address},
                                 {"bytes", qint64(replySize(port.code))},
                                 {"period_ms", toMilliseconds(port.period)},
                                 {"source", port.source ? QJsonValue(*port.source) : QJsonValue()},
                                 {"sinks", sinks},
                                 {"name", port.name}});
    }
    return {{"ports", ports}};
}

QJsonObject inspectVariables(const Attachment& file)
{
    QJsonArray variables;
    for (const Variable& variable : readVariableList(file, BitOrder::MostFirst)) {
        variables.append(QJsonObject{{"name", variable.name},
                                     {"port", variable.port},
                                     {"byte", qint64(variable.firstBit / 8)},
                                     {"bit", qint64(variable.firstBit % 8)},
                                     {"type", variable.typeName},
                                     {"scale", variable.scale},
                                     {"bias", variable.bias},
                                     {"unit", variable.unit}});
    }
    return {{"variables", variables}};
}

} // namespace

QString MvbProtocol::title() const
{
    return MvbText::tr("MVB train bus");
}

namespace {

std::map<QString, QString> mvbHelp()
{
    return {{"bit-order",
             MvbText::tr("Projects differ. If flags appear mirrored within a byte, try the other choice.")},
            {"mode", MvbText::tr("Whether the simulated bus is standard MVB or HR-MVB.")}};
}

} // namespace

std::vector<SettingSpec> MvbProtocol::settings() const
{
    return withHelp(settingSpecs(), mvbHelp());
}

std::vector<CommandSpec> MvbProtocol::faults() const
{
    return faultSpecs();
}

std::vector<NamedScenario> MvbProtocol::scenarios() const
{
    return faultScenarios();
}

std::vector<Calculator> MvbProtocol::calculators() const
{
    return plannerCalculators();
}

bool MvbProtocol::canInspect(const Attachment& file) const
{
    return listKindOf(file).has_value();
}

QJsonObject MvbProtocol::inspect(const Attachment& file) const
{
    return listKindOf(file) == ListKind::Variables ? inspectVariables(file) : inspectPorts(file);
}

std::shared_ptr<const Engine> MvbProtocol::makeEngine(const LinkSetup& setup) const
{
    Config config = readConfig(setup);
    if (setup.role == Role::Simulator)
        checkSimulation(config);
    return std::make_shared<MvbEngine>(std::move(config), m_readSession);
}

} // namespace fieldwatch::mvb
