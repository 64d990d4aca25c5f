#include "protocols/profibus/dp_services.h"

#include "protocols/profibus/profibus_text.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

std::size_t bytesOf(std::uint8_t lengthByte, std::uint8_t countMask)
{
    return std::size_t((lengthByte & countMask) + 1) * ((lengthByte & 0x40) != 0 ? 2 : 1);
}

Identifier identifierAt(ByteView configuration, std::size_t offset)
{
    const std::uint8_t head = configuration[offset];
    Identifier identifier{.offset = offset};
    if ((head & 0x30) != 0) {
        const std::size_t bytes = bytesOf(head, 0x0F);
        identifier.size = {(head & 0x10) != 0 ? bytes : 0, (head & 0x20) != 0 ? bytes : 0};
        identifier.consistent = (head & 0x80) != 0;
        return identifier;
    }
    const auto takeLength = [&](std::size_t& size) {
        const std::size_t at = offset + identifier.length++;
        if (at < configuration.size()) {
            size = bytesOf(configuration[at], 0x3F);
            identifier.consistent = identifier.consistent || (configuration[at] & 0x80) != 0;
        }
    };
    if ((head & 0x80) != 0)
        takeLength(identifier.size.outputs);
    if ((head & 0x40) != 0)
        takeLength(identifier.size.inputs);
    const std::size_t vendorBytes = head & 0x0FU;
    identifier.length += vendorBytes == 15 ? 0 : vendorBytes;
    identifier.cutShort = offset + identifier.length > configuration.size();
    identifier.length = std::min(identifier.length, configuration.size() - offset);
    return identifier;
}

} // namespace

QString toIdentText(IdentNumber ident)
{
    return toHexNumber(ident, 4);
}

QString serviceName(Sap sap)
{
    switch (sap) {
    case Sap::SetSlaveAddress: return "Set_Slave_Add";
    case Sap::ReadInputs: return "Rd_Inp";
    case Sap::ReadOutputs: return "Rd_Outp";
    case Sap::GlobalControl: return "Global_Control";
    case Sap::GetConfiguration: return "Get_Cfg";
    case Sap::SlaveDiagnosis: return "Slave_Diag";
    case Sap::SetParameters: return "Set_Prm";
    case Sap::CheckConfiguration: return "Chk_Cfg";
    case Sap::Default: return "Data_Exchange";
    }
    return {};
}

Bytes encode(const DiagnosisHead& head)
{
    return {std::uint8_t(head.flags >> 16), std::uint8_t(head.flags >> 8), std::uint8_t(head.flags),
            head.master.value_or(0xFF),     std::uint8_t(head.ident >> 8), std::uint8_t(head.ident)};
}

std::chrono::milliseconds SlaveParameters::watchdog() const
{
    return std::chrono::milliseconds(watchdogOn ? 10 * watchdogFactors[0] * watchdogFactors[1] : 0);
}

void SlaveParameters::setWatchdog(std::chrono::milliseconds time)
{
    const int steps = int((std::min(time, longestWatchdog).count() + 9) / 10);
    watchdogOn = steps > 0;
    watchdogFactors = watchdogOn ? std::array<std::uint8_t, 2>{255, 255} : std::array<std::uint8_t, 2>{1, 1};
    for (int second = 1; watchdogOn && second <= 255; ++second) {
        const int first = (steps + second - 1) / second;
        if (first <= 255 && first * second < watchdogFactors[0] * watchdogFactors[1])
            watchdogFactors = {std::uint8_t(first), std::uint8_t(second)};
    }
}

std::optional<SlaveParameters> parseParameters(ByteView data)
{
    if (data.size() < SlaveParameters::headSize)
        return std::nullopt;
    return SlaveParameters{.lock = (data[0] & 0x80) != 0,
                           .unlock = (data[0] & 0x40) != 0,
                           .sync = (data[0] & 0x20) != 0,
                           .freeze = (data[0] & 0x10) != 0,
                           .watchdogOn = (data[0] & 0x08) != 0,
                           .watchdogFactors = {data[1], data[2]},
                           .responseDelay = data[3],
                           .ident = bigEndian16(data, 4),
                           .groups = data[6],
                           .user = toBytes(data.subspan(SlaveParameters::headSize))};
}

Bytes encode(const SlaveParameters& parameters)
{
    const int status = (parameters.lock ? 0x80 : 0) | (parameters.unlock ? 0x40 : 0) |
                       (parameters.sync ? 0x20 : 0) | (parameters.freeze ? 0x10 : 0) |
                       (parameters.watchdogOn ? 0x08 : 0);
    Bytes data{std::uint8_t(status),     parameters.watchdogFactors[0],       parameters.watchdogFactors[1],
               parameters.responseDelay, std::uint8_t(parameters.ident >> 8), std::uint8_t(parameters.ident),
               parameters.groups};
    append(data, parameters.user);
    return data;
}

bool isOrdered(std::uint8_t commands, GlobalCommand command)
{
    const bool paired = command == GlobalCommand::Freeze || command == GlobalCommand::Sync;
    return (commands & int(command)) != 0 && !(paired && (commands & int(command) >> 1) != 0);
}

QString describeGlobalControl(std::uint8_t commands)
{
    QStringList words{isOrdered(commands, GlobalCommand::Clear) ? ProfibusText::tr("clear outputs")
                                                                : ProfibusText::tr("operate")};
    for (const auto& [command, name] :
         {std::pair{GlobalCommand::Freeze, "Freeze"}, std::pair{GlobalCommand::Unfreeze, "Unfreeze"},
          std::pair{GlobalCommand::Sync, "Sync"}, std::pair{GlobalCommand::Unsync, "Unsync"}}) {
        if (isOrdered(commands, command))
            words << name;
    }
    return words.join(", ");
}

std::vector<Identifier> parseIdentifiers(ByteView configuration)
{
    std::vector<Identifier> identifiers;
    for (std::size_t offset = 0; offset < configuration.size(); offset += identifiers.back().length)
        identifiers.push_back(identifierAt(configuration, offset));
    return identifiers;
}

IoSize ioSizeOf(ByteView configuration)
{
    IoSize total;
    for (const Identifier& identifier : parseIdentifiers(configuration)) {
        total.inputs += identifier.size.inputs;
        total.outputs += identifier.size.outputs;
    }
    return total;
}

QString describe(IoSize size)
{
    if (size == IoSize{})
        return ProfibusText::tr("no data");
    if (size.outputs == 0)
        return ProfibusText::tr("%1 B in").arg(size.inputs);
    if (size.inputs == 0)
        return ProfibusText::tr("%1 B out").arg(size.outputs);
    return ProfibusText::tr("%1 B in, %2 B out").arg(size.inputs).arg(size.outputs);
}

} // namespace fieldwatch::profibus
