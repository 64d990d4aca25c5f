#pragma once

#include "protocols/lon/session.h"

namespace fieldwatch::lon {

/// One property of one device, with the value just read from it and the one that it is to get.
struct PropertyChange {
    Destination device;
    QString deviceName;
    Property property;
    Bytes before;
    Bytes after;

    /// "1/12 SCPTmaxSendTime@block1: 60 s → 30 s"
    QString text() const;
};

QString memoryWriteWarning();

/// Reads the property's present value from the device.
Task<Bytes> readProperty(Session& session, Destination device, Property property);
/// Throws an Error that says why, if the change must not be made. It writes nothing.
Task<> checkChange(Session& session, PropertyChange change);
/// Writes as the property's flags demand, reads back and compares. Throws an Error unless the device then
/// holds the new value; either way it tries to leave the device running as it was.
Task<> writeChange(Session& session, PropertyChange change);

} // namespace fieldwatch::lon
