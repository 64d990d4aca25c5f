#pragma once

#include "protocols/lon/device.h"

namespace fieldwatch::lon {

/// Takes in what a device's successful response to a management request shows. Its Neuron ID and address
/// are the caller's concern.
void learnFromResponse(Device& device, ByteView request, ByteView data, Sighting seen,
                       const Interfaces& library);
/// Another program ID voids all that was known of the application.
void learnProgram(Device& device, const ProgramId& program, const Interfaces& library);
void learnValue(Device& device, std::size_t variable, ByteView value, Sighting seen);
/// The variable that sends, or receives, under a selector.
std::optional<std::size_t> variableWithSelector(const Device& device, std::uint16_t selector, bool output);

} // namespace fieldwatch::lon
