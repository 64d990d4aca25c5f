#pragma once

#include "protocols/core/command.h"
#include "protocols/lon/property_file.h"

namespace fieldwatch::lon {

enum class Verb : std::uint8_t {
    Discover,
    Read,
    Status,
    ClearStatus,
    Wink,
    Online,
    Offline,
    Variables,
    Bindings,
    Properties,
    Preview,
    Set,
    Save,
    Compare,
    Restore,
    SetService,
    Advice,
    Forget,
};

/// The devices that a command names.
struct Selection {
    std::vector<Destination> devices;
    /// Every device that a search finds.
    bool all = false;
};

struct Assignment {
    Selection selection;
    QString property;
    /// "30 s", or "60 s -> 30 s" to insist on the present value.
    QString value;
};

/// An operator's command, read.
struct Order {
    Verb verb = Verb::Discover;
    Selection selection;
    std::vector<Assignment> assignments;
    std::optional<PropertyFile> file;
    /// The operator has accepted the warning about memory writes.
    bool allowMemory = false;
    QString variable;
    Service service = Service::Acknowledged;
    int retries = 0;
};

inline constexpr QStringView allowMemoryWord = u"allow-memory";
inline constexpr QStringView changeArrow = u" -> ";

std::vector<CommandSpec> commandSpecs();
/// Throws a UsageError.
Order parseOrder(const Command& command);
CommandInfo describeOrder(const Command& command);
/// Adds one change to a "set" command. It insists on the value last read, and allows a memory write if it
/// is one, so that the confirmation carries the warning.
void addChange(Command& command, const Device& device, std::size_t propertyIndex, ByteView value);

} // namespace fieldwatch::lon
