#pragma once

#include "protocols/core/command.h"
#include "protocols/profibus/slave_setup.h"

namespace fieldwatch::profibus {

namespace verbs {
inline constexpr QLatin1StringView join("join");
inline constexpr QLatin1StringView leave("leave");
inline constexpr QLatin1StringView scan("scan");
inline constexpr QLatin1StringView startSlave("start-slave");
inline constexpr QLatin1StringView stopSlave("stop-slave");
inline constexpr QLatin1StringView setOutputs("set-outputs");
inline constexpr QLatin1StringView setAddress("set-address");
inline constexpr QLatin1StringView setWatchdog("set-watchdog");
inline constexpr QLatin1StringView setResponseDelay("set-response-delay");
inline constexpr QLatin1StringView readDiagnosis("read-diagnosis");
inline constexpr QLatin1StringView send("send");
inline constexpr QLatin1StringView forget("forget");
inline constexpr QLatin1StringView resetCounters("reset-counters");
} // namespace verbs

/// What to know before a PC enters a ring that others run.
QString slotTimeWarning();

std::vector<CommandSpec> operatorCommandSpecs();
/// The setup that these words give, with the default modules if they name none. Throws an Error if the device
/// cannot take it.
SlaveSetup setupToStart(const QStringList& words, const GsdLibrary& library);
/// Throws an Error if the verb is unknown or an argument is wrong.
CommandInfo describeOperatorCommand(const Command& command, const GsdLibrary& library);

} // namespace fieldwatch::profibus
