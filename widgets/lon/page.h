#pragma once

#include "protocols/lon/draft.h"
#include "protocols/lon/lon_monitor.h"
#include "widgets/common/card.h"
#include "widgets/common/figures.h"
#include "widgets/common/panel_page.h"
#include "widgets/common/row_table.h"

class QPushButton;

namespace fieldwatch::lon {

/// What every page is shown.
struct NetworkView {
    /// Never null. It keeps the devices below alive.
    std::shared_ptr<const LonMonitor> monitor;
    /// The one whose values are shown comes first.
    std::vector<const Device*> selected;
    /// What has been typed for that device.
    Draft draft;
    Time now{};
    bool canSend = false;
    LinkOrigin origin = LinkOrigin::Local;
    /// The link is up and something is heard. Otherwise all that is shown is old.
    bool current = false;

    const Device* device() const { return selected.empty() ? nullptr : selected.front(); }
    /// A property's typed value, or else the device's.
    Bytes valueOf(std::size_t property) const;
    /// The selection as a command's argument.
    QString selectedNames() const;
};

/// One tab of the panel. Only the one in front is refreshed.
class Page : public PanelPage {
    Q_OBJECT

public:
    using PanelPage::PanelPage;

    virtual void present(const NetworkView& view) = 0;

    /// A lamp and a word for how a device is.
    static Cell stateCell(const NetworkView& view, const Device& device);

signals:
    /// These values go into the selected device's draft. An empty value takes its key out.
    void drafted(const fieldwatch::lon::Draft& values);

protected:
    static QString ageText(const NetworkView& view, Sighting seen);
    /// Why the selected device has no variables or properties to show.
    static QString emptyReason(const NetworkView& view, const QString& otherwise);
    static QPushButton* addButton(QBoxLayout* layout, const QString& name, const QString& text);
    /// Enables a button that sends, or says in its tool tip why it cannot.
    static void offer(QPushButton* button, const NetworkView& view, bool applicable);
    /// Fills the page with one card.
    Card* fillWithCard(const QString& title);
};

} // namespace fieldwatch::lon
