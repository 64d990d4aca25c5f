#include "protocols/lon/simulated_building.h"

namespace fieldwatch::lon {

namespace {

constexpr std::uint8_t weatherGroup = 1;
constexpr int weatherGroupSize = 6;
constexpr std::size_t mostBoundOutputs = 4;

/// Spells out an interface. In a declaration, "!XX" stands for the flag byte.
class InterfaceDraft {
public:
    InterfaceDraft(std::uint8_t model, const char* documentation)
    {
        // The maker's number is the one that is set aside for prototypes.
        m_interface.programId = {0x9F, 0xFF, 0xFF, 0x05, 0x00, 0x04, 0x04, model};
        m_interface.documentation = documentation;
    }

    InterfaceDraft& variable(const QString& name, int type, const QByteArray& documentation)
    {
        m_interface.variables.push_back({.name = name,
                                         .output = name.startsWith(u"nvo"),
                                         .polled = type == snvt::address,
                                         .type = ValueType::standard(type),
                                         .documentation = documentation});
        return *this;
    }

    InterfaceDraft& nodeObject()
    {
        return variable("nviRequest", snvt::objectRequest, "@0|1")
            .variable("nvoStatus", snvt::objectStatus, "@0|2");
    }

    InterfaceDraft& configurationVariable(const QString& name, int type, const QByteArray& declaration,
                                          const QString& value)
    {
        variable(name, type, '&' + withFlag(declaration));
        m_interface.variables.back().configuration = true;
        m_interface.variables.back().defaultValue = ValueType::standard(type).parse(value);
        return *this;
    }

    InterfaceDraft& fileProperty(const QByteArray& declaration, int type, const QString& value,
                                 DeviceFile file = WritableFile)
    {
        if (m_interface.files.empty())
            m_interface.files = {toBytes(viewOf("1.1;")), {}, {}};
        append(m_interface.files[TemplateFile], viewOf(withFlag(declaration) + ';'));
        append(m_interface.files[file], ValueType::standard(type).parse(value));
        return *this;
    }

    std::shared_ptr<const Interface> done()
    {
        m_interface.complete();
        return std::make_shared<const Interface>(std::move(m_interface));
    }

private:
    static QByteArray withFlag(QByteArray declaration)
    {
        const qsizetype mark = declaration.indexOf('!');
        return declaration.replace(mark, 3, QByteArray::fromHex(declaration.mid(mark + 1, 2)));
    }

    Interface m_interface;
};

std::shared_ptr<const Interface> roomSensor()
{
    return InterfaceDraft(1, "&3.4@0Node,1040Temperature,1070CO2;Room sensor")
        .variable("nvoSpaceTemp", snvt::temperature, "@1|1")
        .variable("nvoCO2", snvt::ppm, "@2|1")
        .variable("nviOutdoorTemp", snvt::temperature, "@1#1")
        .configurationVariable("nciSndHrtBt", snvt::seconds, "2,0.1,0!80,49", "20")
        .configurationVariable("nciMinOutTm", snvt::seconds, "2,0.1,0!80,52", "5")
        .configurationVariable("nciTempDelta", snvt::temperature, "2,0,0!80,64", "0.3")
        .configurationVariable("nciCO2Delta", snvt::ppm, "2,1,0!80,63", "25")
        .configurationVariable("nciLocation", snvt::text, "0,,0!A0,17", "")
        .done();
}

std::shared_ptr<const Interface> airVolumeController()
{
    return InterfaceDraft(2, "&3.4@0Node,8502VAV;VAV controller")
        .nodeObject()
        .variable("nvoFileDirectory", snvt::address, "@0|8")
        .variable("nviSpaceTemp", snvt::temperature, "@1|1")
        .variable("nviOutdoorTemp", snvt::temperature, "@1|19")
        .variable("nvoAirflow", snvt::flow, "@1|52")
        .fileProperty("2,5,0!80,49,2,,0:600", snvt::seconds, "10")
        .fileProperty("2,5,0!80,52,2", snvt::seconds, "2")
        .fileProperty("2,5,0!80,47,2", snvt::flow, "10")
        .fileProperty("2,3,0!80,48,2", snvt::seconds, "80")
        .fileProperty("1,1,0!80,60,12", snvt::setpoints, "23, 25, 28, 21, 19, 16")
        .fileProperty("1,1,0!81,54,2", snvt::flow, "90")
        .fileProperty("1,1,0!82,51,2", snvt::flow, "420")
        .fileProperty("0,,0!A0,17,31", snvt::text, "")
        .fileProperty("1,0,0!A4,165,1", 0, "02", ConstantFile)
        .done();
}

std::shared_ptr<const Interface> fanDrive()
{
    return InterfaceDraft(3, "&3.4@0Node,6010Drive;Supply fan")
        .variable("nvoFileDirectory", snvt::address, "@0|8")
        .variable("nviAirflow", snvt::flow, "@1#1")
        .variable("nviOutdoorTemp", snvt::temperature, "@1#2")
        .variable("nvoFrequency", snvt::frequency, "@1#3")
        .fileProperty("2,3,0!80,22,7", snvt::elapsedTime, "10")
        .fileProperty("0,,0!80,24,7", snvt::elapsedTime, "15")
        .fileProperty("2,1,0!80,21,7", snvt::elapsedTime, "40")
        .fileProperty("2,3,0!80,27,2", snvt::frequency, "0.5")
        .fileProperty("1,1,0!88,160,2", snvt::seconds, "30")
        .fileProperty("1,1,6!80,1,4", 0, "00 10 20 30")
        .fileProperty("1,1,6!90,2,2", 0, "12 34")
        .done();
}

std::shared_ptr<const Interface> weatherStation()
{
    return InterfaceDraft(4, "&3.4@0Node,1040Outdoor,1050Humidity;Weather station")
        .variable("nvoOutdoorTemp", snvt::temperature, "@1|1")
        .variable("nvoHumidity", snvt::levelPercent, "@2|1")
        .configurationVariable("nciSndHrtBt", snvt::seconds, "1,1,0!80,49", "15")
        .configurationVariable("nciMinOutTm", snvt::seconds, "0,,0!80,52", "5")
        .configurationVariable("nciSndDelta", snvt::temperature, "2,0,0!80,27", "0.5")
        .configurationVariable("nciRHDelta", snvt::levelPercent, "2,1,0!80,62", "3")
        .done();
}

std::shared_ptr<const Interface> lightingController()
{
    return InterfaceDraft(5, "&3.4@0Node,3040Lamp;Corridor lights")
        .variable("nviFileReq", snvt::fileRequest, "@0|5")
        .variable("nvoLamp", snvt::switchState, "@1|2")
        .configurationVariable("nciSndHrtBt", snvt::seconds, "1,1,0!80,49", "30")
        .done();
}

std::shared_ptr<const Interface> doorController()
{
    return InterfaceDraft(6, "&3.4@0Node,5051Door;Door controller")
        .variable("nvoDoor", snvt::switchState, "@1|1")
        .done();
}

Installation installed(const LinkOptions& options, NodeAddress address)
{
    return {{0x02, 0x7E, 0x10, 0x00, address.subnet, address.node}, options.domain, address};
}

void setByName(SimulatedDevice& device, const QString& name, const QString& value)
{
    const Interface& interface = device.application().interface();
    const Property& property = interface.properties[interface.findProperties(name).front()];
    device.application().setProperty(property, property.type.parse(value));
}

void bindByName(SimulatedDevice& device, const QString& name, std::uint16_t selector,
                Service service = Service::Acknowledged, const std::optional<AddressEntry>& entry = {})
{
    device.bind(device.application().interface().findVariable(name).value_or(0), selector, service, entry);
}

std::vector<SimulatedDevice> officeFloor(const LinkOptions& options)
{
    const AddressEntry toSupervisor = AddressEntry::toNode({1, 100}, 1);
    const auto inWeatherGroup = [](int member) {
        return AddressEntry::toGroup(weatherGroup, weatherGroupSize, member, 3);
    };
    const auto sensorInterface = roomSensor();
    const auto controllerInterface = airVolumeController();
    std::vector<SimulatedDevice> devices;
    for (std::uint8_t room = 0; room < 2; ++room) {
        const NodeAddress controllerAddress{1, std::uint8_t(21 + room)};
        SimulatedDevice sensor(sensorInterface, installed(options, {1, std::uint8_t(11 + room)}));
        setByName(sensor, "nciLocation", QString("Room 20%1 sensor").arg(room + 1));
        bindByName(sensor, "nvoSpaceTemp", 0x0100 + room, Service::Acknowledged,
                   AddressEntry::toNode(controllerAddress, 3));
        bindByName(sensor, "nvoCO2", 0x0110 + room, Service::Repeated, toSupervisor);
        bindByName(sensor, "nviOutdoorTemp", 0x0200, Service::Acknowledged, inWeatherGroup(1 + room));

        Installation installation = installed(options, controllerAddress);
        installation.describesItselfInMemory = true;
        SimulatedDevice controller(controllerInterface, installation);
        setByName(controller, "SCPTlocation", QString("Room 20%1 VAV").arg(room + 1));
        setByName(controller, "receive-timeout", room == 0 ? "80" : "30");
        bindByName(controller, "nviSpaceTemp", 0x0100 + room);
        bindByName(controller, "nviOutdoorTemp", 0x0200, Service::Acknowledged, inWeatherGroup(3 + room));
        bindByName(controller, "nvoAirflow", 0x0120 + room,
                   room == 0 ? Service::Acknowledged : Service::Repeated,
                   room == 0 ? AddressEntry::toNode({1, 31}, 3) : toSupervisor);
        devices.push_back(std::move(sensor));
        devices.push_back(std::move(controller));
    }
    devices.emplace_back(fanDrive(), installed(options, {1, 31}));
    bindByName(devices.back(), "nviAirflow", 0x0120);
    bindByName(devices.back(), "nviOutdoorTemp", 0x0200, Service::Acknowledged, inWeatherGroup(5));
    bindByName(devices.back(), "nvoFrequency", 0x0130, Service::Repeated, toSupervisor);
    devices.emplace_back(weatherStation(), installed(options, {1, 41}));
    bindByName(devices.back(), "nvoOutdoorTemp", 0x0200, Service::Acknowledged, inWeatherGroup(0));
    devices.emplace_back(lightingController(), installed(options, {1, 51}));
    bindByName(devices.back(), "nvoLamp", 0x0140, Service::Unacknowledged, toSupervisor);
    Installation door = installed(options, {1, 61});
    door.needsAuthentication = true;
    devices.emplace_back(doorController(), door);
    devices.emplace_back(sensorInterface, installed(options, {}));
    return devices;
}

/// Binds a few outputs, those with a heartbeat first, so that the properties have something to rule.
void bindSomeOutputs(SimulatedDevice& device, std::size_t number)
{
    const std::vector<Variable>& variables = device.application().interface().variables;
    std::vector<std::size_t> outputs;
    for (std::size_t index = 0; index < variables.size(); ++index) {
        if (variables[index].output && !variables[index].polled && !variables[index].configuration)
            outputs.push_back(index);
    }
    std::ranges::stable_sort(outputs, {}, [&variables](std::size_t index) {
        return std::pair(!variables[index].timings[std::size_t(Timing::Heartbeat)],
                         !variables[index].type.isNumeric());
    });
    for (std::size_t count = 0; count < std::min(outputs.size(), mostBoundOutputs); ++count) {
        device.bind(outputs[count], std::uint16_t((0x0100 + number * mostBoundOutputs + count) % 0x3000),
                    Service::Unacknowledged, AddressEntry::toNode({1, 125}, 0));
    }
}

} // namespace

std::vector<SimulatedDevice> makeSimulatedDevices(const LinkOptions& options)
{
    if (options.simulated.empty())
        return officeFloor(options);
    std::vector<SimulatedDevice> devices;
    for (const auto& interface : options.simulated) {
        const std::size_t number = devices.size();
        devices.emplace_back(
            interface, installed(options, {std::uint8_t(1 + number / 100), std::uint8_t(1 + number % 100)}));
        bindSomeOutputs(devices.back(), number);
    }
    return devices;
}

} // namespace fieldwatch::lon
