#pragma once

#include <QString>

#include <optional>

namespace fieldwatch {

enum class Language : std::uint8_t { English, Korean };

/// "en" or "ko".
QString keyOf(Language language);
std::optional<Language> languageFromKey(QStringView key);
/// Korean on a Korean system, otherwise English.
Language systemLanguage();
/// Translates the program's texts and Qt's own from now on. Call it before any thread starts.
void installLanguage(Language language);

} // namespace fieldwatch
