#pragma once

#include "protocols/mvb/bus_monitor.h"
#include "widgets/common/figures.h"
#include "widgets/common/panel_page.h"
#include "widgets/common/row_table.h"

namespace fieldwatch::mvb {

/// What every page is shown.
struct BusView {
    /// Never null.
    std::shared_ptr<const BusMonitor> bus;
    /// The link is up and telegrams arrive. Otherwise all that is shown is old.
    bool current = false;

    /// No data never looks normal.
    Tone tone(Tone whileCurrent) const { return current ? whileCurrent : Tone::Unknown; }
};

/// One tab of the panel. Only the one in front is refreshed.
class Page : public PanelPage {
    Q_OBJECT

public:
    using PanelPage::PanelPage;

    virtual void present(const BusView& view) = 0;

protected:
    /// How long before the last telegram something was.
    static QString ageText(const BusView& view, std::optional<Duration> at);
    static Cell stateCell(const BusView& view, const Port& port);
    /// Why a page has nothing to show of administrators, devices or timing; `otherwise` if the input could.
    static QString emptyReason(const BusView& view, const QString& otherwise);
    static void sizeForRows(RowTable* table, int rows);
    /// Fills the page with a widget that scrolls where the window is too low for it.
    QWidget* makeScrollingContent();
    /// Asks the application to make `file` the link's setting `key`.
    void requestFileSetting(const QString& key, const Attachment& file);
};

} // namespace fieldwatch::mvb
