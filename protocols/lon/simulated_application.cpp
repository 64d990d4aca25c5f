#include "protocols/lon/simulated_application.h"

#include "protocols/lon/self_identification.h"

#include <cmath>

namespace fieldwatch::lon {

SimulatedApplication::SimulatedApplication(std::shared_ptr<const Interface> interface, double phase)
    : m_interface(std::move(interface)), m_phase(phase)
{
    for (const Variable& variable : m_interface->variables) {
        Bytes value =
            variable.output || variable.configuration ? variable.defaultValue : variable.type.invalid();
        value.resize(std::max<std::size_t>(variable.type.size, 1));
        m_variables.push_back({value});
    }
    const auto directory = m_interface->directoryVariable();
    if (!directory || m_interface->files.empty())
        return;
    // An XIF file may give a template and too few values.
    std::vector<Bytes> files = m_interface->files;
    files.resize(std::max<std::size_t>(files.size(), 2));
    for (const Property& property : m_interface->properties) {
        if (!property.variable)
            files[property.file].resize(
                std::max(files[property.file].size(), property.offset + property.type.size));
    }
    m_memory = buildFileMemory(files, fileAddress);
    m_writableSize = files[WritableFile].size();
    std::size_t end = m_memory.size();
    for (std::size_t file = files.size(); file-- > 0;)
        m_fileOffsets[file] = end -= files[file].size();
    m_variables[*directory] = {.value = {std::uint8_t(fileAddress >> 8), std::uint8_t(fileAddress & 0xFF)},
                               .held = true};
}

std::size_t SimulatedApplication::placeOf(const Property& property) const
{
    return m_fileOffsets[property.file] + property.offset;
}

void SimulatedApplication::setProperty(const Property& property, ByteView value)
{
    if (property.variable)
        m_variables[*property.variable].value = toBytes(value);
    else if (!m_memory.empty())
        std::ranges::copy(value, m_memory.begin() + std::ptrdiff_t(placeOf(property)));
}

void SimulatedApplication::hold(std::size_t variable, const Bytes& value)
{
    m_variables[variable].held = !value.empty();
    if (!value.empty())
        m_variables[variable].value = value;
}

double SimulatedApplication::timing(const Variable& variable, Timing timing) const
{
    const auto index = variable.timings[std::size_t(timing)];
    if (!index)
        return 0;
    const Property& property = m_interface->properties[*index];
    const ByteView value = property.variable ? m_variables[*property.variable].value
                           : m_memory.empty()
                               ? ByteView(property.defaultValue)
                               : ByteView(m_memory).subspan(placeOf(property), property.type.size);
    return std::min(property.type.number(value).value_or(0), 1e9);
}

bool SimulatedApplication::accepts(const Property& property, bool online) const
{
    return !ignoresWrites && !property.has(PropertyFlag::Constant) &&
           !(property.has(PropertyFlag::OfflineFirst) && online) &&
           !(property.has(PropertyFlag::DisableFirst) && m_disabledBlocks.empty());
}

void SimulatedApplication::answerBlockRequest(ByteView request)
{
    constexpr std::uint8_t disable = 1;
    constexpr std::uint8_t enable = 7;
    const int block = bigEndian16(request, 0);
    if (request[2] == disable && block < std::ssize(m_interface->blocks))
        m_disabledBlocks.insert(block);
    else if (request[2] == enable || request[2] == 0)
        m_disabledBlocks.erase(block);
    if (const auto status = m_interface->variableOfType(snvt::objectStatus, true))
        m_variables[*status].value = {
            request[0], request[1], std::uint8_t(m_disabledBlocks.contains(block) ? 0x20 : 0), 0, 0, 0};
}

void SimulatedApplication::receive(std::size_t variable, ByteView value, Time now, bool online)
{
    Cell& cell = m_variables[variable];
    const auto property =
        std::ranges::find(m_interface->properties, std::optional(variable), &Property::variable);
    if (value.size() != cell.value.size() ||
        (property != m_interface->properties.end() && !accepts(*property, online)))
        return;
    cell.value = toBytes(value);
    cell.receivedAt = now;
    if (m_interface->variables[variable].type.index == snvt::objectRequest)
        answerBlockRequest(value);
}

bool SimulatedApplication::writeMemory(std::size_t address, ByteView data, bool online)
{
    const std::size_t first = fileAddress + m_fileOffsets[WritableFile];
    if (m_memory.empty() || address < first || address + data.size() > first + m_writableSize)
        return false;
    const std::size_t place = address - fileAddress;
    for (const Property& property : m_interface->properties) {
        if (!property.variable && placeOf(property) < place + data.size() &&
            place < placeOf(property) + property.type.size && !accepts(property, online))
            return true;
    }
    std::ranges::copy(data, m_memory.begin() + std::ptrdiff_t(place));
    return true;
}

// A slow wave, a faster one, and a short spike every minute or so.
void SimulatedApplication::sample(std::size_t index, Time now)
{
    const ValueType& type = m_interface->variables[index].type;
    Cell& cell = m_variables[index];
    const double at = std::fmod(toSeconds(now.time_since_epoch()), 86400) + m_phase + 17.0 * double(index);
    if (cell.held)
        return;
    if (type.isNumeric()) {
        const TypicalSignal typical = typicalSignalOf(type);
        const double spike = std::exp(-std::pow((std::fmod(at, 67) - 30) / 1.5, 2));
        cell.value = type.encode(typical.level + typical.swing * (0.6 * std::sin(at / 23) +
                                                                  0.15 * std::sin(at / 5.3) + 0.6 * spike));
    } else if (type.index == snvt::switchState) {
        cell.value = std::fmod(at, 90) < 60 ? Bytes{200, 1} : Bytes{0, 0};
    }
}

std::vector<std::size_t> SimulatedApplication::tick(Time now)
{
    std::vector<std::size_t> due;
    for (std::size_t index = 0; index < m_variables.size(); ++index) {
        const Variable& variable = m_interface->variables[index];
        Cell& cell = m_variables[index];
        if (variable.configuration || m_disabledBlocks.contains(variable.block.value_or(-1)))
            continue;
        if (!variable.output) {
            const Duration timeout = fromSeconds(timing(variable, Timing::ReceiveTimeout));
            if (cell.receivedAt && timeout > Duration() && now - *cell.receivedAt >= timeout) {
                cell.value = variable.type.invalid();
                cell.receivedAt.reset();
            }
            continue;
        }
        sample(index, now);
        const auto present = variable.type.number(cell.value);
        const auto sent = variable.type.number(cell.sent);
        const double change = cell.value == cell.sent ? 0
                              : present && sent       ? std::abs(*present - *sent)
                                                      : HUGE_VAL;
        const SendRules rules{fromSeconds(timing(variable, Timing::Heartbeat)),
                              fromSeconds(timing(variable, Timing::Throttle)),
                              timing(variable, Timing::MinDelta)};
        if (!variable.polled && cell.gate.offer(now, change, rules)) {
            cell.sent = cell.value;
            due.push_back(index);
        }
    }
    return due;
}

void SimulatedApplication::restart()
{
    m_disabledBlocks.clear();
    for (Cell& cell : m_variables)
        cell.gate = {};
}

} // namespace fieldwatch::lon
