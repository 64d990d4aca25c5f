#pragma once

#include "protocols/core/settings.h"
#include "protocols/profibus/gsd.h"

class QJsonObject;

namespace fieldwatch::profibus {

/// The endings of GSD files: the default, and one for each language.
std::vector<QString> gsdSuffixes();
bool looksLikeGsd(const Attachment& file);
/// One bad file does not keep the others out.
GsdLibrary readGsdLibrary(const std::vector<Attachment>& files);
/// What `fieldwatch-cli inspect` prints.
QJsonObject toJson(const Gsd& gsd);

} // namespace fieldwatch::profibus
