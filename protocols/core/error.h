#pragma once

#include <QString>

#include <stdexcept>

namespace fieldwatch {

/// A job cannot go on. The message is for the user: translated, and naming the place, the cause and the
/// remedy.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

/// The request itself is wrong, as with an unknown setting. The command line exits with 2 instead of 1.
class UsageError : public Error {
public:
    using Error::Error;
};

} // namespace fieldwatch
