#include "protocols/lon/device.h"

#include "protocols/lon/lon_text.h"

namespace fieldwatch::lon {

namespace {

QString printableText(ByteView bytes)
{
    const ByteView text(bytes.begin(), std::ranges::find(bytes, 0));
    const bool printable =
        std::ranges::all_of(text, [](std::uint8_t byte) { return byte >= 0x20 && byte < 0x7F; });
    return printable ? QString::fromLatin1(toByteArray(text)).trimmed() : QString();
}

} // namespace

QString Device::commandName() const
{
    return address.isAssigned() && !isForeign ? nameOf(address) : neuron ? toHex(*neuron) : name;
}

QString Device::location() const
{
    constexpr int locationType = 17;
    for (std::size_t index = 0; index < properties.size(); ++index) {
        const Property& property = interface->properties[index];
        if (property.scope == 0 && property.typeIndex == locationType &&
            !printableText(properties[index].value).isEmpty())
            return printableText(properties[index].value);
    }
    return printableText(
        image(MemoryMode::Configuration).read(block::location, block::locationLength).value_or(Bytes()));
}

QString Device::label() const
{
    const QString place = location();
    return (name + ' ' + (place.isEmpty() && interface ? interface->title().left(40) : place)).trimmed();
}

QString Device::limitation() const
{
    if (needsAuthentication)
        return LonText::tr("It needs authentication, which Fieldwatch does not do.");
    if (!problem.isEmpty())
        return problem;
    if (interface && interface->needsFileTransfer())
        return LonText::tr("Its property files need file transfer, which Fieldwatch does not do. Only its "
                           "configuration variables can be edited.");
    return {};
}

const VariableState& Device::variable(std::size_t index) const
{
    static const VariableState unknown;
    return index < variables.size() ? variables[index] : unknown;
}

const Stream* Device::streamOf(std::size_t index) const
{
    const auto found = std::ranges::find(streams, std::optional(index), &Stream::variable);
    return found == streams.end() ? nullptr : &*found;
}

std::optional<AddressEntry> Device::addressOf(std::size_t index) const
{
    const auto& config = variable(index).config;
    return config && config->addressIndex < addressTable.size() ? addressTable[config->addressIndex]
                                                                : std::nullopt;
}

std::optional<double> Device::number(std::size_t property) const
{
    return interface->properties[property].type.number(properties[property].value);
}

std::optional<double> Device::timingOf(std::size_t index, Timing timing) const
{
    if (!interface || index >= interface->variables.size())
        return std::nullopt;
    const auto property = interface->variables[index].timings[std::size_t(timing)];
    return property ? number(*property) : std::nullopt;
}

std::optional<std::uint16_t> Device::selfIdentificationPointer() const
{
    const auto pointer = image(MemoryMode::ReadOnly).read(block::selfIdentificationPointer, 2);
    return pointer ? std::optional(bigEndian16(*pointer, 0)) : std::nullopt;
}

std::optional<std::size_t> Device::directoryAddress() const
{
    const auto index = interface ? interface->directoryVariable() : std::nullopt;
    if (!index || variable(*index).value.size() != 2)
        return std::nullopt;
    return bigEndian16(variable(*index).value, 0);
}

} // namespace fieldwatch::lon
