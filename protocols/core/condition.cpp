#include "protocols/core/condition.h"

#include "protocols/core/core_text.h"
#include "protocols/core/enum_keys.h"

namespace fieldwatch {

namespace {

constexpr EnumKeys<Category, 6> categoryKeys{
    {"fire", "open-circuit", "equipment", "communication", "system", "operator"}};
constexpr EnumKeys<Priority, 4> priorityKeys{{"low", "medium", "high", "critical"}};
constexpr EnumKeys<Change, 4> changeKeys{{"raised", "cleared", "noted", "reset"}};

} // namespace

QString keyOf(Category category)
{
    return categoryKeys.key(category);
}

QString keyOf(Priority priority)
{
    return priorityKeys.key(priority);
}

QString keyOf(Change change)
{
    return changeKeys.key(change);
}

std::optional<Category> categoryFromKey(QStringView key)
{
    return categoryKeys.find(key);
}

std::optional<Priority> priorityFromKey(QStringView key)
{
    return priorityKeys.find(key);
}

QString describe(Category category)
{
    switch (category) {
    case Category::Fire: return CoreText::tr("Fire");
    case Category::OpenCircuit: return CoreText::tr("Open circuit");
    case Category::Equipment: return CoreText::tr("Equipment");
    case Category::Communication: return CoreText::tr("Communication");
    case Category::System: return CoreText::tr("System");
    case Category::Operator: return CoreText::tr("Operator");
    }
    return {};
}

QString describe(Priority priority)
{
    switch (priority) {
    case Priority::Low: return CoreText::tr("Low");
    case Priority::Medium: return CoreText::tr("Medium");
    case Priority::High: return CoreText::tr("High");
    case Priority::Critical: return CoreText::tr("Critical");
    }
    return {};
}

} // namespace fieldwatch
