#pragma once

#include <QString>

#include <optional>

namespace fieldwatch::remote {

/// The broker's password from the file that FIELDWATCH_MQTT_PASSWORD_FILE names, or else from
/// FIELDWATCH_MQTT_PASSWORD. Throws an Error if the file cannot be read, or can be read by others.
std::optional<QString> passwordFromEnvironment();

/// Asks without an echo. Nothing if standard input is no terminal.
std::optional<QString> passwordFromTerminal(const QString& prompt);

} // namespace fieldwatch::remote
