#pragma once

#include "protocols/core/frame.h"

namespace fieldwatch {

enum class Category : std::uint8_t { Fire, OpenCircuit, Equipment, Communication, System, Operator };

enum class Priority : std::uint8_t { Low, Medium, High, Critical };

enum class Change : std::uint8_t {
    Raised,
    Cleared,
    /// Something happened that needs no operator. It is journalled and is no alarm.
    Noted,
    /// Releases every latch of the link. Alarms whose cause still stands remain.
    Reset,
};

/// Tells one condition of a link from the others.
struct ConditionKey {
    Category category = Category::Equipment;
    /// A point's name, or "link" for the link itself.
    QString source;
    /// A fixed word that parts several conditions of one source, such as "lost" and "diagnosis".
    QString kind;

    bool operator==(const ConditionKey&) const = default;
    bool operator<(const ConditionKey& other) const
    {
        return std::tie(category, source, kind) < std::tie(other.category, other.source, other.kind);
    }
};

/// A change in something abnormal. For one key, Raised and Cleared alternate.
struct Condition {
    Time time{};
    ConditionKey key;
    Change change = Change::Raised;
    Priority priority = Priority::Medium;
    /// What is wrong and where, in the user's language. The same words serve when it clears.
    QString text;
    /// The frame that showed it.
    FrameNumber frame = 0;
    /// On Cleared, keeps the alarm until a Reset.
    bool latching = false;
};

class ConditionSink {
public:
    virtual ~ConditionSink() = default;
    virtual void onCondition(const Condition& condition) = 0;
};

QString keyOf(Category category);
QString keyOf(Priority priority);
QString keyOf(Change change);
std::optional<Category> categoryFromKey(QStringView key);
std::optional<Priority> priorityFromKey(QStringView key);
QString describe(Category category);
QString describe(Priority priority);

} // namespace fieldwatch
