#include "protocols/lon/draft.h"

#include "protocols/core/error.h"
#include "protocols/lon/commands.h"
#include "protocols/lon/lon_text.h"

namespace fieldwatch::lon {

namespace {

std::optional<std::size_t> counterpartOf(const Property& property, const Device& source, const Device& target)
{
    std::vector<std::size_t> found;
    for (std::size_t index = 0; index < target.properties.size(); ++index) {
        const Property& other = target.interface->properties[index];
        if (target.program == source.program ? other.key == property.key
                                             : property.timing() && other.timing() == property.timing() &&
                                                   other.type.unitText() == property.type.unitText())
            found.push_back(index);
    }
    return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

DraftChange changeOf(const Property& property, const Bytes& value, const Device& source, const Device& target)
{
    const auto index = counterpartOf(property, source, target);
    DraftChange change{&target, index, source.interface->labelOf(property), value};
    if (!index) {
        change.obstacle = target.needsAuthentication ? target.limitation()
                                                     : LonText::tr("It has no single property of this kind.");
        return change;
    }
    const Property& own = target.interface->properties[*index];
    change.label += ", " + target.interface->ownerText(own);
    try {
        if (target.program != source.program)
            change.value = own.type.parse(property.type.format(value));
    } catch (const Error& error) {
        change.obstacle = error.message();
    }
    if (target.needsAuthentication)
        change.obstacle = target.limitation();
    else if (!own.isWritable() || (&target != &source && own.has(PropertyFlag::DeviceSpecific)))
        change.obstacle = own.flagTexts().join("; ");
    else if (target.properties[*index].value.empty())
        change.obstacle = LonText::tr("Its present value has not been read.");
    return change;
}

} // namespace

std::vector<DraftChange> differenceOf(const Draft& draft, const std::vector<const Device*>& targets)
{
    std::vector<DraftChange> changes;
    if (draft.empty() || targets.empty() || !targets.front()->interface)
        return changes;
    const Device& source = *targets.front();
    for (const Device* target : targets) {
        for (const Property& property : source.interface->properties) {
            const auto typed = draft.find(property.key);
            if (typed == draft.end())
                continue;
            DraftChange change = changeOf(property, typed->second, source, *target);
            if (!change.property || target->properties[*change.property].value != change.value)
                changes.push_back(std::move(change));
        }
    }
    return changes;
}

std::optional<Command> commandFor(const std::vector<DraftChange>& changes)
{
    Command command{"set"};
    for (const DraftChange& change : changes) {
        if (change.property && change.obstacle.isEmpty())
            addChange(command, *change.device, *change.property, change.value);
    }
    return command.arguments.isEmpty() ? std::nullopt : std::optional(command);
}

} // namespace fieldwatch::lon
