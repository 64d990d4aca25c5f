#include "protocols/fire/fire_protocol.h"

#include "protocols/core/framing_detection.h"
#include "protocols/core/operator_work.h"
#include "protocols/core/setting_specs.h"
#include "protocols/fire/dissector.h"
#include "protocols/fire/fire_text.h"
#include "protocols/fire/loop_master.h"
#include "protocols/fire/loop_monitor.h"
#include "protocols/fire/receiver_master.h"
#include "protocols/fire/simulator.h"
#include "protocols/fire/standing.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fieldwatch::fire {

namespace {

class FireEngine final : public Engine, public OperatorWork, public StandingOrderSource {
public:
    FireEngine(Tier tier, const LinkSetup& setup) : m_site(std::make_shared<const Installation>(tier, setup))
    {
    }

    std::unique_ptr<Decoder> makeDecoder(Direction /*direction*/) const override
    {
        return m_site->wire.makeDecoder();
    }

    std::unique_ptr<Monitor> makeMonitor() const override
    {
        if (m_site->isLoop())
            return std::make_unique<LoopMonitor>(m_site);
        return std::make_unique<ReceiverMonitor>(m_site);
    }

    std::unique_ptr<Talker> makeMaster(const Monitor& monitor) const override
    {
        if (m_site->isLoop())
            return std::make_unique<LoopMaster>(static_cast<const LoopMonitor&>(monitor));
        return std::make_unique<ReceiverMaster>(static_cast<const ReceiverMonitor&>(monitor));
    }

    std::unique_ptr<Talker> makeSimulator() const override { return std::make_unique<Simulator>(m_site); }

    Dissection dissect(const Frame& frame, History /*earlier*/) const override
    {
        return dissectFrame(frame, *m_site);
    }

    CommandInfo describe(const Command& command) const override
    {
        return describeOrder(readOrder(command, *m_site), *m_site);
    }

    std::vector<StandingOrder> standingOrders(const Monitor& monitor) const override
    {
        return standingOrdersIn(static_cast<const FireMonitor&>(monitor).field(), *m_site);
    }

    bool isOperatorWork(const Command& command) const override
    {
        constexpr std::array everyday{Verb::Reset,     Verb::AutoReset,       Verb::SilenceBells,
                                      Verb::Block,     Verb::Inhibit,         Verb::StartAll,
                                      Verb::PanelInfo, Verb::TransponderInfo, Verb::Scan};
        const Order order = readOrder(command, *m_site);
        // Ending a test brings protection back, so it need not wait for an engineer.
        const bool endsTest = !order.on && (order.verb == Verb::WalkTest || order.verb == Verb::Test);
        return endsTest || std::ranges::count(everyday, order.verb) > 0;
    }

private:
    SharedInstallation m_site;
};

} // namespace

QString FireProtocol::title() const
{
    return m_tier == Tier::Loop ? FireText::tr("Fire transponder loop") : FireText::tr("Fire receiver");
}

namespace {

std::map<QString, QString> fireHelp()
{
    return {{"reply-timeout", FireText::tr("How long to wait for a reply before asking again.")},
            {"checksum", FireText::tr("It must match the transponders, or every frame is rejected.")}};
}

} // namespace

std::vector<SettingSpec> FireProtocol::settings() const
{
    return withHelp(Installation::specs(m_tier), fireHelp());
}

std::vector<CommandSpec> FireProtocol::faults() const
{
    return faultSpecs(m_tier);
}

std::vector<CommandSpec> FireProtocol::commands() const
{
    return commandSpecs(m_tier);
}

std::vector<NamedScenario> FireProtocol::scenarios() const
{
    const QString deadPanel = m_tier == Tier::Loop ? "" : "12 dead panel/1 on\n16 dead panel/1 off\n";
    return {
        {"fire", FireText::tr("One fire"), "1 fire input/1/7/2 on\n"},
        {"faults", FireText::tr("Each fault in turn"),
         "1 open input/1/3/1 on\n3 open output/1/4/2 on\n5 silent transponder/1/9 on\n8 fire input/1/7/2 on\n" +
             deadPanel + "18 noise 10\n25 clear\n30 repeat\n"},
        {"storm", FireText::tr("Fire on every input"), "1 storm on\n"}};
}

bool FireProtocol::canInspect(const Attachment& file) const
{
    return PointList::recognises(file);
}

QJsonObject FireProtocol::inspect(const Attachment& file) const
{
    const PointList list(file);
    QJsonArray points;
    int inputs = 0;
    for (const ListedPoint& point : list.all()) {
        inputs += point.id.side == Side::Input;
        points.append(
            QJsonObject{{"point", nameOf(point.id)},
                        {"type", keyOf(point.type)},
                        {"name", point.name},
                        {"floor", point.floorAsWritten},
                        {"level", point.floor.level ? QJsonValue(*point.floor.level) : QJsonValue()},
                        {"zone", point.zone}});
    }
    return {{"inputs", inputs}, {"outputs", points.size() - inputs}, {"points", points}};
}

std::optional<Detection> FireProtocol::detect(const std::vector<Bytes>& streams) const
{
    return canDetect() ? detectFraming(usualFraming, streams) : std::nullopt;
}

std::shared_ptr<const Engine> FireProtocol::makeEngine(const LinkSetup& setup) const
{
    return std::make_shared<FireEngine>(m_tier, setup);
}

} // namespace fieldwatch::fire
