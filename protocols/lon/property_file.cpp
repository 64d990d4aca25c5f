#include "protocols/lon/property_file.h"

#include "protocols/core/error.h"
#include "protocols/core/json_text.h"
#include "protocols/lon/lon_text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace fieldwatch::lon {

namespace {

constexpr int propertyFileFormat = 1;
constexpr qsizetype largestPropertyFile = qsizetype(4) << 20;

} // namespace

QString PropertyFile::write(const Device& device)
{
    QJsonArray list;
    for (std::size_t index = 0; index < device.properties.size(); ++index) {
        const Property& property = device.interface->properties[index];
        const Bytes& value = device.properties[index].value;
        if (value.empty() || !property.isWritable())
            continue;
        list << QJsonObject{{"key", property.key}, {"value", property.type.exactText(value)}};
    }
    const QJsonObject file{{"format", propertyFileFormat},
                           {"device", device.label()},
                           {"neuron_id", device.neuron ? toHex(*device.neuron) : QString()},
                           {"program_id", nameOf(device.program.value_or(ProgramId()))},
                           {"properties", list}};
    return QString::fromUtf8(QJsonDocument(file).toJson());
}

bool PropertyFile::looksLikeOne(const QByteArray& content)
{
    // Without its zeros, UTF-16 reads as ASCII.
    const QByteArray text = content.left(largestPropertyFile).replace('\0', "");
    return text.contains("\"program_id\"") && text.contains("\"properties\"") && !text.contains("\"links\"");
}

PropertyFile PropertyFile::read(const QString& text)
{
    if (text.size() > largestPropertyFile)
        throw Error(LonText::tr("The property file is larger than 4 MiB."));
    const QJsonObject root = parseJsonObject(text.toUtf8());
    if (root["format"].toInt() > propertyFileFormat)
        throw Error(LonText::tr("The property file is from a newer version of Fieldwatch."));
    const auto program = fromHex(root["program_id"].toString().remove(':'));
    if (root["format"].toInt() != propertyFileFormat || !program || program->size() != ProgramId().size() ||
        !root["properties"].isArray())
        throw Error(
            LonText::tr("This is no property file: it needs \"format\", \"program_id\" and \"properties\"."));

    PropertyFile file{idFrom<ProgramId>(*program)};
    if (const auto device = parseDeviceName(root["neuron_id"].toString()))
        file.neuron = device->neuron;
    for (const auto& item : root["properties"].toArray()) {
        const QJsonValue key = item.toObject().value("key");
        const QJsonValue value = item.toObject().value("value");
        const bool repeated = std::ranges::count(file.properties, key.toString(), &SavedProperty::key) > 0;
        if (!key.isString() || (!value.isString() && !value.isDouble()) || repeated ||
            file.properties.size() > Interface::mostProperties)
            throw Error(LonText::tr("Property %1 of the file needs a \"key\" of its own and a \"value\".")
                            .arg(file.properties.size() + 1));
        file.properties.push_back({key.toString(), value.isString()
                                                       ? value.toString()
                                                       : QString::number(value.toDouble(), 'g', 15)});
    }
    return file;
}

std::vector<std::pair<std::size_t, Bytes>> PropertyFile::valuesFor(const Device& device) const
{
    if (device.program != program) {
        throw Error(LonText::tr("The file is for program %1, but the device runs %2.")
                        .arg(nameOf(program), nameOf(device.program.value_or(ProgramId()))));
    }
    std::vector<std::pair<std::size_t, Bytes>> values;
    for (const SavedProperty& saved : properties) {
        for (const std::size_t index : device.interface->findProperties(saved.key)) {
            const Property& property = device.interface->properties[index];
            if (property.has(PropertyFlag::DeviceSpecific) && neuron != device.neuron)
                continue;
            try {
                values.emplace_back(index, property.type.parse(saved.value));
            } catch (const Error& error) {
                throw Error(saved.key + ": " + error.message());
            }
        }
    }
    return values;
}

} // namespace fieldwatch::lon
