#include "protocols/lon/device_learning.h"

#include "protocols/core/error.h"

namespace fieldwatch::lon {

namespace {

VariableState& stateOf(Device& device, std::size_t variable)
{
    device.variables.resize(std::max(device.variables.size(), variable + 1));
    return device.variables[variable];
}

void refreshProperties(Device& device, Sighting seen)
{
    for (std::size_t index = 0; index < device.properties.size(); ++index) {
        const Property& property = device.interface->properties[index];
        std::optional<Bytes> value;
        if (property.variable)
            value = device.variable(*property.variable).value;
        else if (property.file < device.files.size())
            value = device.image(MemoryMode::Absolute)
                        .read(device.files[property.file].address + property.offset, property.type.size);
        PropertyState& state = device.properties[index];
        if (!value || value->empty() || *value == state.value)
            continue;
        state.previous = std::exchange(state.value, std::move(*value));
        state.seen = seen;
        // What the traffic taught of the old timing no longer holds.
        if (property.timing() && !state.previous.empty()) {
            for (Stream& stream : device.streams)
                stream.beats = 0;
        }
    }
}

/// Property values survive where the new interface has the same property in the same place.
void adopt(Device& device, Interface interface, Sighting seen)
{
    for (std::size_t index = 0; index < interface.variables.size(); ++index) {
        if (const auto& config = device.variable(index).config)
            interface.variables[index].output = config->output;
    }
    interface.complete();
    std::vector<PropertyState> states(interface.properties.size());
    for (std::size_t index = 0; index < std::min(states.size(), device.properties.size()); ++index) {
        const Property& before = device.interface->properties[index];
        Property& now = interface.properties[index];
        if (before.key == now.key && before.offset == now.offset && before.type.size == now.type.size) {
            states[index] = device.properties[index];
            now.defaultValue = before.defaultValue;
        }
    }
    device.interface = std::make_shared<const Interface>(std::move(interface));
    device.properties = std::move(states);
    refreshProperties(device, seen);
}

void readSelfIdentification(Device& device, Sighting seen)
{
    const std::uint16_t pointer = device.selfIdentificationPointer().value_or(block::noPointer);
    const MemoryImage& image =
        pointer == block::noPointer ? device.selfIdentification : device.image(MemoryMode::Absolute);
    const std::size_t start = pointer == block::noPointer ? 0 : pointer;
    const auto head = image.read(start, 4);
    if (!head)
        return;
    const bool laterVersion = (*head)[3] > 1;
    if (const auto data = laterVersion ? head : image.read(start, bigEndian16(*head, 0)))
        adopt(device, parseSelfIdentification(*data), seen);
}

// Offsets always come from the device's own template: an XIF file may be of another revision.
void readFiles(Device& device, Sighting seen)
{
    const MemoryImage& image = device.image(MemoryMode::Absolute);
    const auto address = device.directoryAddress();
    const auto head = address ? image.read(*address, 2) : std::nullopt;
    const auto directory = address && head ? image.read(*address, directoryLength(*head)) : std::nullopt;
    if (!directory)
        return;
    const std::vector<FileExtent> files = parseDirectory(*directory);
    if (files == device.files)
        return;
    if (!std::exchange(device.files, {}).empty())
        device.memory[std::size_t(MemoryMode::Absolute)].forget(files[TemplateFile].address,
                                                                files[TemplateFile].size);
    auto content = image.read(files[TemplateFile].address, files[TemplateFile].size);
    if (!content)
        return;
    Interface interface = *device.interface;
    interface.files = {std::move(*content)};
    for (std::size_t file = WritableFile; file < files.size(); ++file)
        interface.files.emplace_back(files[file].size);
    interface.filesFromDevice = true;
    adopt(device, std::move(interface), seen);
    device.files = files;
}

void deriveInterface(Device& device, Sighting seen)
{
    try {
        if (!device.interface && device.problem.isEmpty())
            readSelfIdentification(device, seen);
        if (device.interface && device.problem.isEmpty())
            readFiles(device, seen);
    } catch (const Error& error) {
        device.files.clear();
        device.problem = error.message();
    }
    refreshProperties(device, seen);
}

void learnMemory(Device& device, const MemoryAccess& access, ByteView data, Sighting seen,
                 const Interfaces& library)
{
    device.memory[std::size_t(access.mode)].store(access.offset, data);
    if (access.mode == MemoryMode::Absolute) {
        deriveInterface(device, seen);
    } else if (access.mode == MemoryMode::ReadOnly) {
        if (const auto program = device.image(access.mode).read(block::programId, ProgramId().size()))
            learnProgram(device, idFrom<ProgramId>(*program), library);
    } else if (access.mode == MemoryMode::Configuration) {
        if (const auto security = device.image(access.mode).read(block::security, 1))
            device.needsAuthentication = (security->front() & block::authenticationBit) != 0;
    }
}

void learnConfig(Device& device, std::size_t variable, const VariableConfig& config, Sighting seen)
{
    const auto before = std::exchange(stateOf(device, variable).config, config);
    if (before && before->selector != config.selector)
        std::erase_if(device.streams,
                      [variable](const Stream& stream) { return stream.variable == variable; });
    for (Stream& stream : device.streams) {
        if (config.output && stream.selector == config.selector && !stream.variable) {
            stream.variable = variable;
            learnValue(device, variable, stream.value, stream.seen);
        }
    }
    if (device.interface && variable < device.interface->variables.size() &&
        device.interface->variables[variable].output != config.output)
        adopt(device, *device.interface, seen);
}

void learnFromIndexed(Device& device, Code code, const Indexed& asked, ByteView data, Sighting seen)
{
    const auto index = std::size_t(asked.index);
    const bool update = code == Code::UpdateAddress || code == Code::UpdateVariableConfig;
    const ByteView entry = update ? asked.rest : data;
    if (index >= Interface::mostVariables)
        return;
    if (code == Code::FetchVariable) {
        const auto fetched = Indexed::parse(data);
        if (fetched && fetched->index == asked.index)
            learnValue(device, index, fetched->rest, seen);
    } else if (code == Code::QueryAddress || code == Code::UpdateAddress) {
        if (index < device.addressTable.size())
            device.addressTable[index] = AddressEntry::parse(entry);
    } else if (const auto config = VariableConfig::parse(entry)) {
        learnConfig(device, index, *config, seen);
    }
}

} // namespace

void learnFromResponse(Device& device, ByteView request, ByteView data, Sighting seen,
                       const Interfaces& library)
{
    const auto code = Code(request[0]);
    const ByteView asked = request.subspan(1);
    switch (code) {
    case Code::QueryStatus:
        if (const auto status = Status::parse(data)) {
            device.status = status;
            device.statusSeen = seen;
        }
        break;
    case Code::QueryId:
        if (data.size() >= 14)
            learnProgram(device, idFrom<ProgramId>(data.subspan(6)), library);
        break;
    case Code::ReadMemory:
        if (const auto access = MemoryAccess::parse(asked); access && access->count == data.size())
            learnMemory(device, *access, data, seen, library);
        break;
    case Code::WriteMemory:
        // Only reading shows what the memory holds now.
        if (const auto access = MemoryAccess::parse(asked))
            device.memory[std::size_t(access->mode)].forget(access->offset, access->count);
        break;
    case Code::QuerySelfIdentification:
        if (asked.size() >= 3) {
            device.selfIdentification.store(bigEndian16(asked, 0), data);
            deriveInterface(device, seen);
        }
        break;
    case Code::FetchVariable:
    case Code::QueryAddress:
    case Code::UpdateAddress:
    case Code::QueryVariableConfig:
    case Code::UpdateVariableConfig:
        if (const auto indexed = Indexed::parse(asked))
            learnFromIndexed(device, code, *indexed, data, seen);
        break;
    default: break;
    }
}

void learnProgram(Device& device, const ProgramId& program, const Interfaces& library)
{
    const auto before = std::exchange(device.program, program);
    if (before == program)
        return;
    if (before) {
        device.memory[std::size_t(MemoryMode::Absolute)] = device.selfIdentification = {};
        device.variables.clear();
        device.streams.clear();
    }
    const auto match =
        std::ranges::find_if(library, [&](const auto& interface) { return interface->programId == program; });
    if (!before && match == library.end())
        return;
    device.interface = match == library.end() ? nullptr : *match;
    device.properties.assign(device.interface ? device.interface->properties.size() : 0, {});
    device.files.clear();
    device.problem.clear();
}

void learnValue(Device& device, std::size_t variable, ByteView value, Sighting seen)
{
    VariableState& state = stateOf(device, variable);
    state.value.assign(value.begin(), value.end());
    state.seen = seen;
    if (!device.interface || variable >= device.interface->variables.size())
        return;
    const Variable& declared = device.interface->variables[variable];
    if (declared.configuration)
        refreshProperties(device, seen);
    const auto number = declared.output ? declared.type.number(value) : std::nullopt;
    if (!number)
        return;
    if (state.history.size() == VariableState::historyLength)
        state.history.removeFirst();
    state.history.append({seen.time, *number});
}

std::optional<std::size_t> variableWithSelector(const Device& device, std::uint16_t selector, bool output)
{
    for (std::size_t index = 0; index < device.variables.size(); ++index) {
        const auto& config = device.variables[index].config;
        if (config && config->selector == selector && config->output == output)
            return index;
    }
    return std::nullopt;
}

} // namespace fieldwatch::lon
