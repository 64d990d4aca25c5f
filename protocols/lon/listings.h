#pragma once

#include "protocols/lon/device.h"

// What commands print: a heading, then a line per item with its columns aligned.
namespace fieldwatch::lon {

QString listDevices(const std::vector<const Device*>& devices);
QString listStatus(const Device& device);
QString listVariables(const Device& device);
QString listBindings(const Device& device);
QString listProperties(const Device& device);

/// "0 s to 6553.4 s", the words of an enumeration, or the number of bytes.
QString rangeText(const ValueType& type);
QString storageText(const Property& property);

} // namespace fieldwatch::lon
