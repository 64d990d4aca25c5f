#pragma once

#include "protocols/core/command.h"
#include "widgets/common/theme.h"

namespace fieldwatch {

/// How far a command has come. One that failed is amber, since red is for the state of the field.
inline Tone stageTone(Stage stage)
{
    return isFailure(stage) ? Tone::Warning : isFinal(stage) ? Tone::Good : Tone::Info;
}

} // namespace fieldwatch
