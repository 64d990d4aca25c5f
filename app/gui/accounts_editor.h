#pragma once

#include "app/gui/dialogs.h"
#include "app/station/access.h"

class QSpinBox;

namespace fieldwatch {

class RowTable;

/// Lists a site's accounts for an engineer. Each change takes effect at once.
class AccountsEditor : public FormDialog {
    Q_OBJECT

public:
    AccountsEditor(Access& access, QWidget* parent);

private:
    void present();
    /// Empty if no row is selected.
    QString chosenName() const;
    void confirmRemoval();
    void confirmSwitchingOff();
    void applyIdleLimit();

    Access& m_access;
    RowTable* m_table;
    QSpinBox* m_idle;
};

} // namespace fieldwatch
