#pragma once

#include "widgets/common/theme.h"

class QAbstractButton;

namespace fieldwatch {

/// Sets the application's style, font, palette and style sheet.
void applyTheme(ThemeKind kind);

enum class ButtonLook : std::uint8_t { Normal, Primary, Danger, Flat };

void setButtonLook(QAbstractButton* button, ButtonLook look);

} // namespace fieldwatch
