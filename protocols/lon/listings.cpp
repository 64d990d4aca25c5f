#include "protocols/lon/listings.h"

#include "protocols/lon/lon_text.h"

namespace fieldwatch::lon {

namespace {

QString aligned(const QString& heading, const std::vector<QStringList>& rows)
{
    std::vector<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), std::size_t(row.size())));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[std::size_t(column)] =
                std::max(widths[std::size_t(column)], std::min<qsizetype>(row[column].size(), 32));
    }
    QString text = heading.isEmpty() ? QString() : heading + '\n';
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += row[column].leftJustified(widths[std::size_t(column)]) + "  ";
        text += (heading.isEmpty() ? "" : "  ") + line.trimmed() + '\n';
    }
    return text;
}

} // namespace

QString rangeText(const ValueType& type)
{
    if (type.encoding == Encoding::Enumeration)
        return type.words().join(", ");
    if (type.encoding == Encoding::Text)
        return LonText::tr("up to %1 characters").arg(type.size - 1);
    if (type.encoding == Encoding::Structure)
        return LonText::tr("%1 values").arg(type.words().size());
    if (!type.isNumeric())
        return type.size == 0 ? QString() : LonText::tr("%1 bytes").arg(type.size);
    return LonText::tr("%1 to %2")
        .arg(type.format(type.encode(type.range().least)), type.format(type.encode(type.range().most)));
}

QString storageText(const Property& property)
{
    return property.variable ? LonText::tr("variable") : LonText::tr("file");
}

QString listDevices(const std::vector<const Device*>& devices)
{
    std::vector<QStringList> rows;
    rows.reserve(devices.size());
    for (const Device* device : devices)
        rows.push_back({device->name, device->neuron ? toHex(*device->neuron) : "-",
                        device->program ? nameOf(*device->program) : "-"});
    return aligned({}, rows);
}

QString listStatus(const Device& device)
{
    const Status status = device.status.value_or(Status());
    std::vector<QStringList> rows{{LonText::tr("State"), describe(status.runState())},
                                  {LonText::tr("Last reset"), status.resetCauseText()},
                                  {LonText::tr("Last error"), QString::number(status.lastError)},
                                  {LonText::tr("Firmware"), QString::number(status.firmware)}};
    for (std::size_t counter = 0; counter < Status::CounterCount; ++counter)
        rows.push_back({Status::counterLabel(counter), QString::number(status.counters[counter])});
    return aligned(device.label(), rows);
}

QString listVariables(const Device& device)
{
    std::vector<QStringList> rows;
    for (std::size_t index = 0; device.interface && index < device.interface->variables.size(); ++index) {
        const Variable& variable = device.interface->variables[index];
        const VariableState& state = device.variable(index);
        if (!variable.configuration)
            rows.push_back({variable.name, variable.type.typeName(),
                            state.seen ? variable.type.format(state.value) : "-"});
    }
    return aligned(device.label(), rows);
}

QString listBindings(const Device& device)
{
    std::vector<QStringList> rows;
    for (std::size_t index = 0; device.interface && index < device.interface->variables.size(); ++index) {
        const auto& config = device.variable(index).config;
        if (!config || !config->isBound())
            continue;
        QStringList row{device.interface->variables[index].name, toHexNumber(config->selector, 4)};
        const auto entry = device.addressOf(index);
        if (const auto to = entry ? entry->destination() : std::nullopt; entry && to && config->output)
            row << "→ " + nameOf(*to) << describe(config->service)
                << LonText::tr("retries or repeats: %1").arg(entry->retries());
        rows.push_back(row);
    }
    return aligned(device.label(), rows);
}

QString listProperties(const Device& device)
{
    std::vector<QStringList> rows;
    for (std::size_t index = 0; index < device.properties.size(); ++index) {
        const Property& property = device.interface->properties[index];
        const Bytes& value = device.properties[index].value;
        const auto timing = property.timing();
        rows.push_back({property.key, timing ? keyOf(*timing) : device.interface->labelOf(property),
                        device.interface->ownerText(property),
                        value.empty() ? "-" : property.type.format(value), rangeText(property.type),
                        storageText(property), property.flagTexts().join("; ")});
    }
    const QString limitation = device.limitation();
    return aligned(device.label(), rows) + (limitation.isEmpty() ? QString() : "  " + limitation + '\n');
}

} // namespace fieldwatch::lon
