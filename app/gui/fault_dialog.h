#pragma once

#include "app/gui/dialogs.h"

namespace fieldwatch {

/// Injects a simulator's faults. It stays open beside the panel, so that their effect can be watched.
class FaultDialog : public FormDialog {
    Q_OBJECT

public:
    /// `inject` throws an Error if the arguments are wrong.
    FaultDialog(const QString& link, const std::vector<CommandSpec>& faults,
                const std::function<void(const Command&)>& inject, QWidget* parent);
};

} // namespace fieldwatch
