#pragma once

#include "protocols/core/command.h"
#include "protocols/profibus/address.h"

namespace fieldwatch::profibus {

/// A command's arguments, checked against its spec and read by the keys of its parameters.
class Arguments {
public:
    /// Missing arguments take their defaults. Throws an Error on a wrong or a surplus one.
    Arguments(const Command& command, const CommandSpec& spec);

    QString text(const char* key) const { return m_values.text(key); }
    int integer(const char* key) const { return m_values.integer(key); }
    bool boolean(const char* key) const { return m_values.boolean(key); }
    Address address(const char* key = "address") const { return Address(integer(key)); }
    /// Throws an Error unless it is hex that fits into a frame.
    std::vector<std::uint8_t> bytes(const char* key) const;

private:
    Settings m_values;
};

/// A parameter for a station's address.
SettingSpec addressSpec(const QString& label, const QString& defaultValue = {}, const char* key = "address");

} // namespace fieldwatch::profibus
