#pragma once

#include "protocols/core/settings.h"
#include "protocols/lon/interface.h"

class QJsonObject;

namespace fieldwatch::lon {

/// A device interface file.
struct Xif {
    QString version;
    int tagCount = 0;
    Interface interface;
};

bool looksLikeXif(const Attachment& file);
/// The text may be up to 16 MiB. Throws an Error that names the file and the line.
Xif readXif(const Attachment& file);
/// One entry per declared variable and property; an array counts once.
QJsonObject toJson(const Xif& xif);

} // namespace fieldwatch::lon
