#include "protocols/lon/lon_protocol.h"

#include "protocols/core/operator_work.h"
#include "protocols/core/setting_specs.h"
#include "protocols/core/text_file.h"
#include "protocols/lon/calculators.h"
#include "protocols/lon/capture_decoder.h"
#include "protocols/lon/dissector.h"
#include "protocols/lon/lon_text.h"
#include "protocols/lon/master.h"
#include "protocols/lon/property_file.h"
#include "protocols/lon/serial_decoder.h"
#include "protocols/lon/simulator.h"
#include "protocols/lon/text_log.h"
#include "protocols/lon/xif.h"

#include <QJsonArray>
#include <QJsonObject>

#include <QJsonObject>

namespace fieldwatch::lon {

namespace {

class LonEngine final : public Engine, public OperatorWork {
public:
    explicit LonEngine(LinkOptions options)
        : m_options(std::make_shared<const LinkOptions>(std::move(options)))
    {
    }

    std::unique_ptr<Decoder> makeDecoder(Direction /*direction*/) const override
    {
        return std::make_unique<SerialDecoder>();
    }
    std::unique_ptr<Monitor> makeMonitor() const override { return std::make_unique<LonMonitor>(m_options); }
    std::unique_ptr<Talker> makeMaster(const Monitor& monitor) const override
    {
        return std::make_unique<LonMaster>(static_cast<const LonMonitor&>(monitor));
    }
    std::unique_ptr<Talker> makeSimulator() const override
    {
        return std::make_unique<LonSimulator>(*m_options);
    }
    /// Keys are blanked, and a capture's frames are no serial stream.
    bool keepsWireBytes() const override { return false; }

    Dissection dissect(const Frame& frame, History earlier) const override
    {
        return dissectFrame(frame, earlier, m_options->captureCrc);
    }
    CommandInfo describe(const Command& command) const override
    {
        const auto fault = describeFault(command);
        return fault ? *fault : describeOrder(command);
    }
    bool isOperatorWork(const Command& command) const override
    {
        constexpr std::array everyday{Verb::Discover,   Verb::Read,    Verb::Status,    Verb::ClearStatus,
                                      Verb::Wink,       Verb::Online,  Verb::Variables, Verb::Bindings,
                                      Verb::Properties, Verb::Preview, Verb::Save,      Verb::Compare,
                                      Verb::Advice};
        return !describeFault(command) && std::ranges::count(everyday, parseOrder(command).verb) > 0;
    }

    std::unique_ptr<Decoder> makePacketDecoder(int linkType) const override
    {
        return CaptureDecoder::reads(linkType)
                   ? std::make_unique<CaptureDecoder>(linkType, m_options->captureCrc)
                   : nullptr;
    }
    void importFile(QIODevice& file, FrameSink& sink) const override
    {
        importTextLog(file, m_options->captureCrc, sink);
    }

private:
    std::shared_ptr<const LinkOptions> m_options;
};

} // namespace

QString LonProtocol::title() const
{
    return LonText::tr("LonWorks");
}

namespace {

std::map<QString, QString> lonHelp()
{
    return {{"interface", LonText::tr("The serial framing that the network interface speaks.")},
            {"reply-timeout", LonText::tr("How long to wait for a reply before asking again.")},
            {"retries", LonText::tr("How often an unanswered message is sent again.")},
            {"missed-heartbeats", LonText::tr("Raise it on a channel that loses frames.")},
            {"capture-crc", LonText::tr("Whether the frames of an imported file end with their CRC.")},
            {"loss", LonText::tr("Only the simulator uses it.")},
            {"seed", LonText::tr("Only the simulator uses it.")}};
}

} // namespace

std::vector<SettingSpec> LonProtocol::settings() const
{
    return withHelp(LinkOptions::specs(), lonHelp());
}

std::vector<CommandSpec> LonProtocol::faults() const
{
    return faultSpecs();
}

std::vector<CommandSpec> LonProtocol::commands() const
{
    return commandSpecs();
}

std::vector<NamedScenario> LonProtocol::scenarios() const
{
    return namedScenarios();
}

std::vector<Calculator> LonProtocol::calculators() const
{
    return {deliveryCalculator(), schedulerCalculator()};
}

bool LonProtocol::isForeignFile(ByteView head) const
{
    return isTextLog(head);
}

bool LonProtocol::canInspect(const Attachment& file) const
{
    return looksLikeXif(file) || PropertyFile::looksLikeOne(file.content);
}

QJsonObject LonProtocol::inspect(const Attachment& file) const
{
    if (!PropertyFile::looksLikeOne(file.content))
        return toJson(readXif(file));
    const QString text = decodeText(file.content, file.name);
    try {
        const PropertyFile saved = PropertyFile::read(text);
        QJsonArray properties;
        for (const SavedProperty& property : saved.properties)
            properties.append(QJsonObject{{"key", property.key}, {"value", property.value}});
        return {{"program_id", nameOf(saved.program)}, {"properties", properties}};
    } catch (const Error& error) {
        throw Error(file.name + ": " + error.message());
    }
}

std::shared_ptr<const Engine> LonProtocol::makeEngine(const LinkSetup& setup) const
{
    return std::make_shared<LonEngine>(LinkOptions::from(setup.settings));
}

} // namespace fieldwatch::lon
