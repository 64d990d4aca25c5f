#pragma once

#include "app/site/accounts.h"

namespace fieldwatch {

inline constexpr int shortestPassword = 8;
inline constexpr int passwordIterations = 210'000;

/// With a fresh salt. Throws an Error if the password is too short.
PasswordHash hashPassword(const QString& password, int iterations = passwordIterations);
bool isPasswordOf(const PasswordHash& hash, const QString& password);

} // namespace fieldwatch
