#include "protocols/profibus/gsd_files.h"

#include "protocols/core/error.h"
#include "protocols/core/text_file.h"
#include "protocols/profibus/gsd_lines.h"
#include "protocols/profibus/gsd_reader.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

QJsonArray parametersToJson(const ParameterBlock& block)
{
    QJsonArray parameters;
    for (const ParameterBlock::Entry& entry : block.entries) {
        if (!entry.parameter)
            continue;
        const GsdParameter& parameter = *entry.parameter;
        QJsonObject object{{"name", parameter.name}, {"default", parameter.textOf(parameter.defaultValue)}};
        QJsonArray choices;
        for (const std::int64_t value : parameter.listedValues())
            choices << parameter.textOf(value);
        if (choices.isEmpty()) {
            object["minimum"] = qint64(parameter.minimum);
            object["maximum"] = qint64(parameter.maximum);
        } else {
            object["choices"] = choices;
        }
        parameters << object;
    }
    return parameters;
}

} // namespace

std::vector<QString> gsdSuffixes()
{
    return {"gsd", "gse", "gsf", "gsg", "gsi", "gsp", "gss"};
}

bool looksLikeGsd(const Attachment& file)
{
    if (std::ranges::count(gsdSuffixes(), file.name.section('.', -1).toLower()) > 0)
        return true;
    try {
        return file.content.size() <= largestGsdFile &&
               hasGsdMarker(decodeText(file.content, file.name, LegacyText::Western));
    } catch (const Error&) {
        return false;
    }
}

GsdLibrary readGsdLibrary(const std::vector<Attachment>& files)
{
    GsdLibrary library;
    for (const Attachment& file : files) {
        try {
            library.devices.push_back(std::make_shared<const Gsd>(readGsd(file)));
        } catch (const Error& error) {
            library.failures << error.message();
        }
    }
    return library;
}

QJsonObject toJson(const Gsd& gsd)
{
    QJsonArray modules;
    for (const GsdModule& module : gsd.modules) {
        const IoSize size = ioSizeOf(module.configuration);
        modules << QJsonObject{{"name", module.name},
                               {"configuration", toHex(module.configuration)},
                               {"input_bytes", qint64(size.inputs)},
                               {"output_bytes", qint64(size.outputs)},
                               {"parameters", parametersToJson(module.parameters)}};
    }
    QJsonArray rates;
    for (const int rate : gsd.baudRates)
        rates << rate;
    QJsonArray notes;
    for (const GsdNote& note : gsd.notes)
        notes << QJsonObject{{"grade", note.grade == GsdNote::Grade::Check ? "check" : "harmless"},
                             {"line", note.line > 0 ? QJsonValue(note.line) : QJsonValue()},
                             {"text", note.text}};
    return {{"ident", gsd.ident},
            {"vendor", gsd.vendor},
            {"model", gsd.model},
            {"revision", gsd.revision},
            {"modular", gsd.modular},
            {"baud_rates", rates},
            {"parameters", parametersToJson(gsd.parameters)},
            {"modules", modules},
            {"notes", notes}};
}

} // namespace fieldwatch::profibus
