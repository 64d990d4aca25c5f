#pragma once

#include "app/site/json_reader.h"
#include "protocols/registry.h"

namespace fieldwatch {

/// The keys that a link has both in a site and in a recording. Attachments are left out.
QJsonObject toJson(const LinkSetup& setup);

/// Settings that the protocol does not know are left in `unknownSettings`.
LinkSetup readSetup(JsonReader& reader, const ProtocolRegistry& protocols, QJsonObject& unknownSettings);

} // namespace fieldwatch
