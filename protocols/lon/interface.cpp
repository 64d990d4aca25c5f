#include "protocols/lon/interface.h"

#include "protocols/core/error.h"
#include "protocols/lon/lon_text.h"

#include <QRegularExpression>

#include <map>

namespace fieldwatch::lon {

namespace {

std::vector<QString> blocksOf(const QByteArray& documentation)
{
    static const QRegularExpression header(R"(^&\d\.\d@([^;]*))");
    static const QRegularExpression form(R"(^(\d+)(?:\[(\d{1,3})\]?)?(.*)$)");
    std::vector<QString> blocks;
    const QString list = header.match(QString::fromLatin1(documentation)).captured(1);
    for (const QString& item : list.split(',', Qt::SkipEmptyParts)) {
        const auto match = form.match(item);
        const int count = std::max(1, match.captured(2).toInt());
        const QString name = match.captured(3).trimmed();
        for (int element = 0; element < count && blocks.size() < Interface::mostVariables; ++element)
            blocks.push_back(count > 1 && !name.isEmpty() ? name + QString("[%1]").arg(element) : name);
    }
    return blocks;
}

std::optional<int> blockOf(const Variable& variable)
{
    static const QRegularExpression form(R"(^@(\d{1,4})(-\d+)?[|#])");
    const auto match = form.match(QString::fromLatin1(variable.documentation));
    if (!match.hasMatch())
        return std::nullopt;
    return match.captured(1).toInt() + (match.capturedLength(2) > 0 ? variable.element : 0);
}

bool appliesTo(const Property& property, std::size_t index, const Variable& variable)
{
    const int member = property.owner == Owner::Variables ? int(index) : variable.block.value_or(-1);
    return property.owner == Owner::Device ||
           std::ranges::find(property.members, member) != property.members.end();
}

/// The type of the variable that a property applies to; for a block, that of its first numeric output.
ValueType inheritedType(const Interface& interface, const Property& property)
{
    for (std::size_t index = 0; index < interface.variables.size(); ++index) {
        const Variable& variable = interface.variables[index];
        if (appliesTo(property, index, variable) &&
            (property.owner == Owner::Variables || (variable.output && variable.type.isNumeric())))
            return ValueType::standard(variable.type.index, property.type.size);
    }
    return {.size = property.type.size};
}

void resolveType(const Interface& interface, Property& property)
{
    const auto limits = property.type.limits;
    if (property.type.index == 0) {
        const auto standard = property.standardValueType();
        property.type = standard ? ValueType::standard(*standard, property.type.size)
                                 : inheritedType(interface, property);
    }
    if (limits)
        property.type.limits = limits;
    if (property.timing() == Timing::MinDelta) {
        // A difference has no zero point and no sign.
        property.type.offset = 0;
        const ValueRange range = property.type.range();
        property.type.limits = {std::max(0.0, range.least), std::max(0.0, range.most)};
    }
}

/// A few characters can select thousands of members, so their sum is bounded as well as the properties.
class PropertyAdder {
public:
    explicit PropertyAdder(std::vector<Property>& properties) : m_properties(properties) {}

    void add(Property property)
    {
        constexpr std::size_t mostMembersInAll = 250'000;
        m_members += property.members.size();
        if (m_members > mostMembersInAll)
            throw Error(LonText::tr("Its properties apply to more than %1 variables and blocks in all.")
                            .arg(mostMembersInAll));
        m_properties.push_back(std::move(property));
    }

private:
    std::vector<Property>& m_properties;
    std::size_t m_members = 0;
};

void addFileProperties(Interface& interface, PropertyAdder& properties)
{
    if (interface.files.empty())
        return;
    QByteArray text = toByteArray(interface.files[TemplateFile]);
    text.truncate(qsizetype(qstrnlen(text.constData(), std::size_t(text.size()))));
    const QByteArrayList entries = text.split(';');
    std::array<std::size_t, 3> ends{};
    // The first entry is the version.
    for (qsizetype number = 1; number < entries.size(); ++number) {
        if (entries[number].trimmed().isEmpty())
            continue;
        std::vector<Property> elements = parseTemplateEntry(entries[number]);
        if (elements.empty() || interface.properties.size() > Interface::mostProperties) {
            throw Error(LonText::tr("Entry %1 of the property template cannot be read: \"%2\".")
                            .arg(QString::number(number), QString::fromLatin1(entries[number].left(40))));
        }
        for (Property& property : elements) {
            const bool constant = property.has(PropertyFlag::Constant) &&
                                  interface.files.size() > ConstantFile &&
                                  !interface.files[ConstantFile].empty();
            property.file = constant ? ConstantFile : WritableFile;
            property.offset = ends[property.file];
            ends[property.file] += property.type.size;
            if (property.file < interface.files.size() &&
                ends[property.file] <= interface.files[property.file].size()) {
                if (!interface.filesFromDevice)
                    property.defaultValue = toBytes(ByteView(interface.files[property.file])
                                                        .subspan(property.offset, property.type.size));
            } else if (interface.filesFromDevice) {
                throw Error(
                    LonText::tr("The property template describes more bytes than the value file has."));
            }
            properties.add(std::move(property));
        }
    }
}

void assignKeys(std::vector<Property>& properties)
{
    std::map<QString, int> seen;
    for (Property& property : properties) {
        const QString first =
            property.members.empty() ? QString() : QString::number(property.members.front());
        property.key = property.typeName() + (property.owner == Owner::Device   ? QString("@device")
                                              : property.owner == Owner::Blocks ? "@block" + first
                                                                                : "@nv" + first);
        if (const int count = ++seen[property.key]; count > 1)
            property.key += QString(".%1").arg(count);
    }
}

void assignTimings(Interface& interface)
{
    for (std::size_t number = 0; number < interface.properties.size(); ++number) {
        const Property& property = interface.properties[number];
        const auto timing = property.timing();
        for (std::size_t index = 0; timing && index < interface.variables.size(); ++index) {
            Variable& variable = interface.variables[index];
            const bool suits =
                *timing == Timing::ReceiveTimeout ? !variable.output : variable.output && !variable.polled;
            const bool sameUnit = *timing != Timing::MinDelta || property.owner == Owner::Variables ||
                                  property.type.unitText() == variable.type.unitText();
            auto& ruling = variable.timings[std::size_t(*timing)];
            if (suits && sameUnit && !variable.configuration && appliesTo(property, index, variable) &&
                (!ruling || interface.properties[*ruling].owner < property.owner))
                ruling = number;
        }
    }
}

} // namespace

void Interface::complete()
{
    blocks = blocksOf(documentation);
    properties.clear();
    PropertyAdder adder(properties);
    for (std::size_t index = 0; index < variables.size(); ++index) {
        Variable& variable = variables[index];
        variable.block = blockOf(variable);
        variable.timings = {};
        if (!variable.documentation.startsWith('&'))
            continue;
        auto property = parsePropertyDocumentation(variable.documentation.mid(1), variable.element,
                                                   variable.elementCount);
        if (!property)
            continue;
        variable.configuration = true;
        property->variable = index;
        property->type = variable.type;
        property->defaultValue = variable.defaultValue;
        adder.add(std::move(*property));
    }
    addFileProperties(*this, adder);
    for (Property& property : properties)
        resolveType(*this, property);
    assignKeys(properties);
    assignTimings(*this);
}

QString Interface::title() const
{
    const QString text = QString::fromLatin1(documentation);
    const QString own = text.startsWith('&') ? text.section(';', 1).trimmed() : text.trimmed();
    return own.isEmpty() && blocks.size() > 1 ? blocks[1] : own;
}

std::optional<std::size_t> Interface::variableOfType(int standardType, bool output) const
{
    const auto found = std::ranges::find_if(variables, [=](const Variable& variable) {
        return variable.type.index == standardType && variable.output == output;
    });
    return found == variables.end() ? std::nullopt : std::optional(std::size_t(found - variables.begin()));
}

std::optional<std::size_t> Interface::findVariable(const QString& nameOrIndex) const
{
    const auto found = std::ranges::find_if(variables, [&](const Variable& variable) {
        return variable.name.compare(nameOrIndex, Qt::CaseInsensitive) == 0;
    });
    const std::int64_t index =
        found != variables.end() ? found - variables.begin() : parseInteger(nameOrIndex).value_or(-1);
    return index >= 0 && index < std::ssize(variables) ? std::optional(std::size_t(index)) : std::nullopt;
}

bool Interface::needsFileTransfer() const
{
    return !directoryVariable() && variableOfType(snvt::fileRequest, false);
}

std::vector<std::size_t> Interface::findProperties(const QString& name) const
{
    const QString kind = name.section('@', 0, 0).toLower();
    const QString place = name.section('@', 1).toLower();
    std::vector<std::size_t> found;
    QStringList keys;
    for (std::size_t index = 0; index < properties.size(); ++index) {
        const Property& property = properties[index];
        const auto timing = property.timing();
        const bool named = kind == property.typeName().toLower() || (timing && kind == keyOf(*timing)) ||
                           (property.variable && kind == variables[*property.variable].name.toLower());
        if (named && (place.isEmpty() || place == u"all" || place == property.key.section('@', 1))) {
            found.push_back(index);
            keys << property.key;
        }
    }
    if (found.empty())
        throw Error(
            LonText::tr("There is no property \"%1\". The command \"properties\" lists them.").arg(name));
    if (found.size() > 1 && place != u"all") {
        throw Error(LonText::tr("\"%1\" could mean several properties. Use %2@all or one of: %3.")
                        .arg(name, name.section('@', 0, 0), keys.join(", ")));
    }
    return found;
}

std::vector<std::size_t> Interface::ruledBy(std::size_t property) const
{
    std::vector<std::size_t> ruled;
    for (std::size_t index = 0; index < variables.size(); ++index) {
        if (std::ranges::count(variables[index].timings, std::optional(property)) > 0)
            ruled.push_back(index);
    }
    return ruled;
}

QString Interface::labelOf(const Property& property) const
{
    if (const auto timing = property.timing())
        return describe(*timing);
    return property.variable ? variables[*property.variable].name : property.typeName();
}

QString Interface::ownerText(const Property& property) const
{
    if (property.owner == Owner::Device || property.members.empty())
        return LonText::tr("whole device");
    const auto first = std::size_t(property.members.front());
    QString name;
    if (property.owner == Owner::Variables)
        name = first < variables.size() ? variables[first].name : QString("nv%1").arg(first);
    else
        name = first < blocks.size() && !blocks[first].isEmpty() ? blocks[first]
                                                                 : LonText::tr("block %1").arg(first);
    return property.members.size() == 1 ? name : name + QString(" +%1").arg(property.members.size() - 1);
}

} // namespace fieldwatch::lon
