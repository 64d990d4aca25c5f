#include "protocols/lon/simulator.h"

#include "protocols/core/command_specs.h"
#include "protocols/core/error.h"
#include "protocols/lon/lon_text.h"
#include "protocols/lon/simulated_building.h"

namespace fieldwatch::lon {

namespace {

constexpr std::chrono::milliseconds tickPeriod{100};
constexpr std::uint8_t interfaceFirmware = 0xA1;
constexpr auto crcErrorReport = InterfaceCommand(0x31);

/// With the defaults for those left out, and each in its normal spelling.
QStringList faultArguments(const CommandSpec& spec, const Command& command)
{
    if (command.arguments.size() > std::ssize(spec.parameters))
        throw UsageError(LonText::tr("\"%1\" takes at most %2 arguments.")
                             .arg(spec.verb, QString::number(spec.parameters.size())));
    QStringList arguments;
    for (const SettingSpec& parameter : spec.parameters) {
        arguments << parameter.normalised(command.arguments.value(arguments.size(), parameter.defaultValue));
        if (parameter.key == u"device" && !parseDeviceName(arguments.last()))
            throw UsageError(
                LonText::tr("\"%1\" is neither subnet/node nor a Neuron ID.").arg(arguments.last()));
    }
    return arguments;
}

std::optional<CommandSpec> faultNamed(const QString& verb)
{
    const std::vector<CommandSpec> specs = faultSpecs();
    const CommandSpec* found = findSpec(specs, verb);
    return found ? std::optional(*found) : std::nullopt;
}

} // namespace

std::vector<CommandSpec> faultSpecs()
{
    const SettingSpec device{.key = "device", .label = LonText::tr("Device"), .defaultValue = "1/21"};
    const SettingSpec sensor{.key = "device", .label = LonText::tr("Device"), .defaultValue = "1/11"};
    const SettingSpec active{.key = "on",
                             .label = LonText::tr("Fault present"),
                             .kind = SettingKind::Boolean,
                             .defaultValue = "true"};
    return {
        {"loss",
         LonText::tr("Lose frames on the channel"),
         {{"percent", LonText::tr("Lost frames"), SettingKind::Real, "10", 0, 100, "%"}}},
        {"mute", LonText::tr("Device stops sending updates"), {device, active}},
        {"power-off", LonText::tr("Device loses power"), {device, active}},
        {"ignore-writes", LonText::tr("Device ignores writes"), {device, active}},
        {"service-pin", LonText::tr("Press a service pin"), {sensor}},
        {"hold",
         LonText::tr("Hold an output at a value"),
         {sensor,
          {.key = "variable", .label = LonText::tr("Variable"), .defaultValue = "nvoSpaceTemp"},
          {.key = "value", .label = LonText::tr("Value, or \"free\""), .defaultValue = "28"}}},
        {"stall-interface", LonText::tr("Interface stops responding"), {active}},
        {"reset-interface", LonText::tr("Interface resets to layer 5"), {}},
    };
}

std::vector<NamedScenario> namedScenarios()
{
    return {{"lossy-channel", LonText::tr("A tenth of all frames is lost"), "0 loss 10\n"},
            {"missed-heartbeat", LonText::tr("A controller falls silent and comes back"),
             "12 mute 1/21 on\n42 mute 1/21 off\n60 repeat\n"},
            {"service-pins", LonText::tr("Service pins are pressed one after another"),
             "2 service-pin 1/11\n4 service-pin 1/21\n6 service-pin 027E10000000\n30 repeat\n"}};
}

std::optional<CommandInfo> describeFault(const Command& command)
{
    const auto spec = faultNamed(command.verb);
    if (!spec)
        return std::nullopt;
    const QStringList arguments = faultArguments(*spec, command);
    return CommandInfo{.text = spec->label + (arguments.isEmpty() ? QString() : ": " + arguments.join(' ')),
                       .recipient = Recipient::Simulator};
}

LonSimulator::LonSimulator(const LinkOptions& options)
    : m_kind(options.link), m_link(options.link), m_devices(makeSimulatedDevices(options)),
      m_random(options.seed), m_loss(options.loss)
{
}

void LonSimulator::start(Time now, TalkerOutput& /*output*/)
{
    m_link.abandon();
    m_nextTick = now + tickPeriod;
}

bool LonSimulator::isLost()
{
    return m_loss > 0 && double(m_random()) < m_loss * 4294967296.0;
}

void LonSimulator::onFrame(const Frame& frame, TalkerOutput& output)
{
    if (m_stalled)
        return;
    if (const auto message = m_link.onFrame(frame, output)) {
        obey(*message, frame.time, output);
        runChannel(frame.time, output);
    }
}

void LonSimulator::obey(const LinkMessage& message, Time now, TalkerOutput& output)
{
    switch (message.command) {
    case InterfaceCommand::Send:
    case InterfaceCommand::SendPriority:
        if (m_layer2)
            m_channel.push_back({nullptr, message.payload});
        break;
    case InterfaceCommand::Layer2:
    case InterfaceCommand::Layer5: m_layer2 = message.command == InterfaceCommand::Layer2; break;
    case InterfaceCommand::Status:
        m_link.send({InterfaceCommand::Status, {0, interfaceFirmware, std::uint8_t(m_layer2), 0}}, now,
                    output);
        break;
    case InterfaceCommand::SetLayer:
    case InterfaceCommand::Reset:
        m_layer2 = message.command == InterfaceCommand::SetLayer && message.payload == Bytes{1};
        m_link.send(
            {InterfaceCommand::Reset, m_kind == LinkKind::U61 ? Bytes{std::uint8_t(m_layer2), 4} : Bytes()},
            now, output);
        break;
    default: break;
    }
}

void LonSimulator::collect(const SimulatedDevice& sender, SimulatedDevice::Outbox& outbox)
{
    for (Bytes& frame : std::exchange(outbox, {}))
        m_channel.push_back({&sender, std::move(frame)});
}

// Each receiver loses each frame on its own.
void LonSimulator::runChannel(Time now, TalkerOutput& output)
{
    SimulatedDevice::Outbox outbox;
    for (; !m_channel.empty(); m_channel.pop_front()) {
        const Transmission sent = m_channel.front();
        if (sent.sender && m_layer2 && !m_stalled)
            m_link.send(isLost() ? LinkMessage{crcErrorReport}
                                 : LinkMessage{InterfaceCommand::Received, withCrc(sent.frame)},
                        now, output);
        const Packet packet = parsePacket(sent.frame);
        for (SimulatedDevice& device : m_devices) {
            if (&device == sent.sender)
                continue;
            if (isLost()) {
                device.countDamage();
                continue;
            }
            device.receive(packet, now, outbox);
            device.advance(now, outbox);
            collect(device, outbox);
        }
    }
}

void LonSimulator::advance(Time now, TalkerOutput& output)
{
    m_link.advance(now, output);
    // The applications run on the grid of ticks, so their intervals do not drift when the PC is late.
    const bool ticks = now >= m_nextTick;
    if (ticks)
        m_nextTick += ((now - m_nextTick) / tickPeriod + 1) * tickPeriod;
    SimulatedDevice::Outbox outbox;
    for (SimulatedDevice& device : m_devices) {
        if (ticks)
            device.tick(m_nextTick - tickPeriod);
        device.advance(now, outbox);
        collect(device, outbox);
    }
    runChannel(now, output);
}

Time LonSimulator::deadline() const
{
    Time next = std::min(m_nextTick, m_link.deadline());
    for (const SimulatedDevice& device : m_devices)
        next = std::min(next, device.deadline());
    return next;
}

void LonSimulator::injectIntoDevice(const QString& verb, const QStringList& arguments)
{
    const auto named = parseDeviceName(arguments[0]);
    const auto device = std::ranges::find_if(m_devices, [&named](const SimulatedDevice& each) {
        return named == Destination::of(each.installation().neuron) ||
               named == Destination::of(each.installation().address);
    });
    if (device == m_devices.end())
        throw Error(LonText::tr("The simulator has no device %1.").arg(arguments[0]));
    const bool active = arguments.value(1) == u"true";
    if (verb == u"mute") {
        device->muted = active;
    } else if (verb == u"power-off") {
        device->setPowered(!active);
    } else if (verb == u"ignore-writes") {
        device->application().ignoresWrites = active;
    } else if (verb == u"service-pin") {
        m_channel.push_back({&*device, device->servicePinFrame()});
    } else {
        const Interface& interface = device->application().interface();
        const auto variable = interface.findVariable(arguments[1]);
        if (!variable || !interface.variables[*variable].output)
            throw Error(LonText::tr("There is no output variable \"%1\".").arg(arguments[1]));
        device->application().hold(*variable, arguments[2] == u"free"
                                                  ? Bytes()
                                                  : interface.variables[*variable].type.parse(arguments[2]));
    }
}

void LonSimulator::submit(CommandId id, const Command& command, Time now, TalkerOutput& output)
{
    const QStringList arguments = faultArguments(faultNamed(command.verb).value_or(CommandSpec()), command);
    if (command.verb == u"loss") {
        m_loss = arguments[0].toDouble() / 100;
    } else if (command.verb == u"stall-interface") {
        m_stalled = arguments[0] == u"true";
        m_link.abandon();
    } else if (command.verb == u"reset-interface") {
        obey({InterfaceCommand::Reset}, now, output);
    } else {
        injectIntoDevice(command.verb, arguments);
    }
    runChannel(now, output);
    output.report({id, Stage::Done});
}

} // namespace fieldwatch::lon
