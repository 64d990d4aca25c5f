#include "protocols/lon/property.h"

#include "protocols/core/enum_keys.h"
#include "protocols/lon/lon_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace fieldwatch::lon {

namespace {

constexpr EnumKeys<Timing, 4> timingKeys{{"heartbeat", "receive-timeout", "throttle", "min-delta"}};
constexpr int takesVariablesType = -1;
constexpr int plainByte = 1000;
constexpr int mostMembers = 4096;
/// A longer array is edited as one run of bytes.
constexpr int mostElements = 256;

struct StandardProperty {
    int index;
    const char* name;
    int type;
    std::optional<Timing> timing;
};

constexpr std::array<StandardProperty, 36> standardProperties{{
    {7, "defOutput", takesVariablesType},
    {17, "location", snvt::text},
    {21, "maxRcvT", snvt::elapsedTime, Timing::ReceiveTimeout},
    {22, "maxSndT", snvt::elapsedTime, Timing::Heartbeat},
    {24, "minSndT", snvt::elapsedTime, Timing::Throttle},
    {25, "nwrkCnfg", 69},
    {26, "offset", takesVariablesType},
    {27, "sndDelta", takesVariablesType, Timing::MinDelta},
    {37, "maxFlowHeat", snvt::flow},
    {43, "minDeltaAngl", 104, Timing::MinDelta},
    {46, "ductArea", 0},
    {47, "minDeltaFlow", snvt::flow, Timing::MinDelta},
    {48, "maxRcvTime", snvt::seconds, Timing::ReceiveTimeout},
    {49, "maxSendTime", snvt::seconds, Timing::Heartbeat},
    {51, "maxFlow", snvt::flow},
    {52, "minSendTime", snvt::seconds, Timing::Throttle},
    {54, "minFlow", snvt::flow},
    {56, "minFlowStby", snvt::flow},
    {60, "setPnts", snvt::setpoints},
    {62, "minDeltaRH", snvt::levelPercent, Timing::MinDelta},
    {63, "minDeltaCO2", snvt::ppm, Timing::MinDelta},
    {64, "minDeltaTemp", snvt::temperature, Timing::MinDelta},
    {70, "offsetTemp", snvt::temperature},
    {72, "pwrUpDelay", snvt::seconds},
    {88, "minDeltaLevel", snvt::levelContinuous, Timing::MinDelta},
    {98, "updateRate", snvt::seconds},
    {105, "modeHrtBt", snvt::seconds},
    {160, "rampUpTm", snvt::seconds},
    {161, "rampDownTm", snvt::seconds},
    {165, "devMajVer", plainByte},
    {166, "devMinVer", plainByte},
    {167, "objMajVer", plainByte},
    {168, "objMinVer", plainByte},
    {254, "nvType", 166},
    {255, "maxNVLength", plainByte},
    {315, "pwrSendOnDelta", snvt::power, Timing::MinDelta},
}};

const StandardProperty* standardOf(const Property& property)
{
    const auto* found = std::ranges::find(standardProperties, property.typeIndex, &StandardProperty::index);
    return property.scope == 0 && found != standardProperties.end() ? found : nullptr;
}

std::vector<int> membersOf(const QString& selection)
{
    static const QRegularExpression item(R"((\d{1,4})(?:[-~](\d{1,4}))?)");
    std::vector<int> members;
    for (const auto& match : item.globalMatch(selection)) {
        const int first = match.captured(1).toInt();
        const int last = match.capturedLength(2) > 0 ? match.captured(2).toInt() : first;
        for (int member = first; member <= last && members.size() < mostMembers; ++member)
            members.push_back(member);
    }
    return members;
}

/// `rest` gets the fields after the type index.
std::optional<Property> parseDeclaration(const QByteArray& text, QStringList& rest)
{
    static const QRegularExpression form(
        R"(^\s*([012]),([-~./\d]*),(\d)([\x{80}-\x{FF}]),(\d{1,5})(?:,([^;]*))?\s*(?:;|$))");
    const auto match = form.match(QString::fromLatin1(text));
    if (!match.hasMatch())
        return std::nullopt;
    rest = match.captured(6).split(',');
    return Property{.owner = Owner(match.captured(1).toInt()),
                    .selection = match.captured(2),
                    .members = membersOf(match.captured(2)),
                    .scope = match.captured(3).toInt(),
                    .typeIndex = match.captured(5).toInt(),
                    .flags = std::uint8_t(match.captured(4).at(0).unicode())};
}

/// With "~" or "/", each member has an element of its own.
Property elementOf(Property property, int element, int count)
{
    property.element = element;
    property.elementCount = count;
    const bool spread = property.selection.contains('~') || property.selection.contains('/');
    if (spread && count > 1 && std::size_t(element) < property.members.size())
        property.members = {property.members[std::size_t(element)]};
    return property;
}

} // namespace

QString keyOf(Timing timing)
{
    return timingKeys.key(timing);
}

QString describe(Timing timing)
{
    switch (timing) {
    case Timing::Heartbeat: return LonText::tr("Heartbeat");
    case Timing::ReceiveTimeout: return LonText::tr("Max receive time");
    case Timing::Throttle: return LonText::tr("Throttle");
    case Timing::MinDelta: return LonText::tr("Min delta");
    }
    return {};
}

std::optional<Timing> Property::timing() const
{
    const StandardProperty* standard = standardOf(*this);
    return standard && type.isNumeric() ? standard->timing : std::nullopt;
}

QString Property::typeName() const
{
    if (const StandardProperty* standard = standardOf(*this))
        return "SCPT" + QString::fromLatin1(standard->name);
    return (scope == 0 ? "SCPT" : "UCPT") + QString::number(typeIndex);
}

std::optional<int> Property::standardValueType() const
{
    const StandardProperty* standard = standardOf(*this);
    if (standard && standard->type == takesVariablesType)
        return std::nullopt;
    return standard ? standard->type : 0;
}

QStringList Property::flagTexts() const
{
    QStringList texts;
    if (has(PropertyFlag::Constant))
        texts << LonText::tr("constant");
    if (has(PropertyFlag::FactoryOnly))
        texts << LonText::tr("set at the factory only");
    if (has(PropertyFlag::DisableFirst))
        texts << LonText::tr("its block is disabled while it is written");
    if (has(PropertyFlag::OfflineFirst))
        texts << LonText::tr("the device goes offline while it is written");
    if (has(PropertyFlag::ResetAfter))
        texts << LonText::tr("the device is reset afterwards");
    if (has(PropertyFlag::DeviceSpecific))
        texts << LonText::tr("specific to one device");
    return texts;
}

std::vector<Property> parseTemplateEntry(const QByteArray& entry)
{
    QStringList rest;
    auto property = parseDeclaration(entry, rest);
    const std::int64_t length = rest.value(0).toInt();
    const std::int64_t count = rest.value(1).trimmed().isEmpty() ? 1 : rest.value(1).toInt();
    if (!property || length < 1 || count < 1 || length * count > 0xFFFF)
        return {};
    const QStringList limits = rest.value(2).split(':');
    bool hasLeast = false;
    bool hasMost = false;
    const ValueRange range{limits.value(0).toDouble(&hasLeast), limits.value(1).toDouble(&hasMost)};
    if (hasLeast && hasMost && range.least <= range.most)
        property->type.limits = range;

    const bool whole = count > mostElements;
    property->type.size = std::size_t(whole ? length * count : length);
    std::vector<Property> elements;
    for (int element = 0; element < (whole ? 1 : count); ++element) {
        elements.push_back(elementOf(*property, element, whole ? 1 : int(count)));
        elements.back().offset = std::size_t(element * length);
    }
    return elements;
}

std::optional<Property> parsePropertyDocumentation(const QByteArray& text, int element, int elementCount)
{
    QStringList rest;
    const auto property = parseDeclaration(text, rest);
    return property ? std::optional(elementOf(*property, element, elementCount)) : std::nullopt;
}

} // namespace fieldwatch::lon
