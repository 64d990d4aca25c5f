#pragma once

#include <QJsonObject>

namespace fieldwatch {

/// Throws an Error that gives the line of a syntax mistake and, for those that people make by hand, the
/// remedy.
QJsonObject parseJsonObject(const QByteArray& utf8);

} // namespace fieldwatch
