#include "app/site/setup_json.h"

#include "app/app_text.h"
#include "protocols/core/error.h"

namespace fieldwatch {

namespace {

/// People write numbers and flags bare, and several paths as a list.
QString settingText(const QJsonValue& value)
{
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    if (value.isDouble())
        return QString::number(value.toDouble(), 'g', 15);
    if (!value.isArray())
        return value.toString();
    QStringList lines;
    for (const auto& item : value.toArray())
        lines << settingText(item);
    return lines.join('\n');
}

} // namespace

QJsonObject toJson(const LinkSetup& setup)
{
    QJsonObject settings;
    for (const auto& [key, value] : setup.settings.values())
        settings[key] =
            value.contains('\n') ? QJsonValue(QJsonArray::fromStringList(value.split('\n'))) : value;
    return {
        {"name", setup.name},      {"protocol", setup.protocol},         {"role", keyOf(setup.role)},
        {"baud", setup.line.baud}, {"parity", keyOf(setup.line.parity)}, {"stop_bits", setup.line.stopBits},
        {"settings", settings}};
}

LinkSetup readSetup(JsonReader& reader, const ProtocolRegistry& protocols, QJsonObject& unknownSettings)
{
    const QString id = reader.text("protocol");
    const Protocol* protocol = nullptr;
    try {
        protocol = &protocols.get(id);
    } catch (const Error& error) {
        reader.fail("protocol", error.message());
    }
    LinkSetup setup = protocol->defaultSetup();
    setup.name = reader.text("name", id).trimmed();
    if (setup.name.isEmpty())
        reader.fail("name", AppText::tr("A link needs a name."));
    const auto role = roleFromKey(reader.text("role", keyOf(setup.role)));
    if (!role)
        reader.fail("role", AppText::tr("Write one of: %1.").arg("listen, master, simulator"));
    setup.role = *role;
    const auto parity = parityFromKey(reader.text("parity", keyOf(setup.line.parity)));
    if (!parity)
        reader.fail("parity", AppText::tr("Write one of: %1.").arg("none, even, odd, ninth-bit"));
    setup.line = {reader.integer("baud", 1, 1'000'000'000, setup.line.baud), *parity,
                  reader.integer("stop_bits", 1, 2, setup.line.stopBits)};

    unknownSettings = reader.object("settings");
    for (const SettingSpec& spec : protocol->settings()) {
        if (!unknownSettings.contains(spec.key))
            continue;
        try {
            setup.settings.set(spec.key, spec.normalised(settingText(unknownSettings.take(spec.key))));
        } catch (const Error& error) {
            reader.fail("settings", error.message());
        }
    }
    return setup;
}

} // namespace fieldwatch
