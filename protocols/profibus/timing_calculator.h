#pragma once

#include "protocols/core/protocol.h"
#include "protocols/profibus/bus_parameters.h"

namespace fieldwatch::profibus {

/// A time that can be given in place of a preset's.
struct TimingInput {
    const char* key;
    Bits BusParameters::*member;
    QString label;
};

struct TimingResult {
    /// As in JSON, and as in the literature.
    QString key;
    QString symbol;
    QString meaning;
    Bits value = 0;
};

std::vector<TimingInput> timingInputs();
/// The given and the derived times of a bus, for the master at `address`.
std::vector<TimingResult> timingResults(const BusParameters& bus, Address address);
/// "standard", "usb-adapter" or "paper".
BusParameters presetParameters(const QString& preset, int baud);
std::vector<SettingChoice> presetChoices();
/// `fieldwatch-cli calc profibus-timing`.
Calculator timingCalculator();

} // namespace fieldwatch::profibus
