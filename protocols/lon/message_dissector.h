#pragma once

#include "protocols/lon/field_list.h"

namespace fieldwatch::lon {

struct MessageText {
    QString function;
    QString detail;
};

/// Names the fields of a packet's APDU. `request` is the APDU that a response answers, if it was seen.
MessageText dissectMessage(const Packet& packet, ByteView request, FieldList& fields);

} // namespace fieldwatch::lon
