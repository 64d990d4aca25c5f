#pragma once

#include "widgets/common/panel.h"

namespace fieldwatch {

/// The panel for the protocol of `context.setup`. Throws an Error if there is none.
Panel* makePanel(const PanelContext& context, QWidget* parent);

} // namespace fieldwatch
