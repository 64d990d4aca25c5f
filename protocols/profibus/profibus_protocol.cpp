#include "protocols/profibus/profibus_protocol.h"

#include "protocols/profibus/bus_monitor.h"
#include "protocols/profibus/dissector.h"
#include "protocols/profibus/operator_commands.h"
#include "protocols/profibus/profibus_text.h"
#include "protocols/profibus/telegram_decoder.h"

namespace fieldwatch::profibus {

namespace {

class ProfibusEngine final : public Engine {
public:
    explicit ProfibusEngine(const LinkSetup& setup)
        : m_options{BusParameters::standard(setup.line.baud),
                    fromSeconds(setup.settings.real("silence-timeout"))}
    {
    }

    std::unique_ptr<Decoder> makeDecoder(Direction /*direction*/) const override
    {
        return std::make_unique<TelegramDecoder>();
    }
    std::unique_ptr<Decoder> makePacketDecoder(int linkType) const override
    {
        return linkType == TelegramPacketDecoder::linkType ? std::make_unique<TelegramPacketDecoder>()
                                                           : nullptr;
    }
    std::unique_ptr<Monitor> makeMonitor() const override { return std::make_unique<BusMonitor>(m_options); }
    Dissection dissect(const Frame& frame, History earlier) const override
    {
        return dissectTelegram(frame, earlier, *m_options.library);
    }
    CommandInfo describe(const Command& command) const override { return describeOperatorCommand(command); }

private:
    MonitorOptions m_options;
};

} // namespace

std::vector<int> ProfibusProtocol::baudRates() const
{
    return standardBaudRates();
}

std::vector<SettingSpec> ProfibusProtocol::settings() const
{
    return {{"silence-timeout", ProfibusText::tr("Alarm after a silence of"), SettingKind::Real, "5", 0.1,
             3600, "s"}};
}

std::vector<CommandSpec> ProfibusProtocol::commands() const
{
    return operatorCommandSpecs();
}

std::shared_ptr<const Engine> ProfibusProtocol::makeEngine(const LinkSetup& setup) const
{
    return std::make_shared<ProfibusEngine>(setup);
}

} // namespace fieldwatch::profibus
