#pragma once

#include "widgets/common/panel_page.h"
#include "widgets/fire/fire_view.h"

namespace fieldwatch::fire {

/// A part of the panel. It is shown a view only while it is visible.
class FirePage : public PanelPage {
    Q_OBJECT

public:
    virtual void present(const FireView& view) = 0;

protected:
    /// Asks for a table, and has it taken as the setting `key` if the link would accept it.
    void importTable(const LinkSetup& setup, Tier tier, const QString& key, const QString& title);
};

} // namespace fieldwatch::fire
