#pragma once

#include "protocols/eis/station_monitor.h"
#include "widgets/common/panel_page.h"

namespace fieldwatch::ctc {

/// One moment of a station, as every page needs it.
struct StationView {
    StationView() = default;
    StationView(const LinkView& link, const PanelContext& context);

    const eis::Station& station() const { return monitor->profile()->station; }
    /// What to draw: nothing for an element that is unknown, but the last known state under the hatching.
    std::optional<eis::Meanings> shown(eis::ElementId id) const;
    /// "normal, locked"
    QString stateText(eis::ElementId id) const;
    /// Name, state, byte and last change, as plain text.
    QString details(eis::ElementId id) const;
    FrameNumber frameOf(eis::ElementId id) const;
    bool canControl() const { return refusal.isEmpty(); }
    bool isAwaited(eis::ElementId id) const;
    /// Nothing that is drawn differs.
    bool looksLike(const StationView& other) const;

    /// Null only before the first view.
    std::shared_ptr<const eis::StationMonitor> monitor;
    Time now{};
    /// The link is lost, or nothing has been heard yet.
    bool stale = true;
    /// Why no control can be given.
    QString refusal;
    std::vector<CommandRecord> controls;
    /// The controls that are pending or accepted.
    std::vector<eis::Operation> awaited;
};

/// Nothing for a command that moves no element.
std::optional<eis::Operation> operationOf(const Command& command);

/// A tab of the CTC panel.
class StationPage : public PanelPage {
    Q_OBJECT

public:
    using PanelPage::PanelPage;
    virtual void present(const StationView& view) = 0;

signals:
    void controlRequested(const fieldwatch::eis::Control& control);

protected:
    /// Asks for a file, and for it to become the setting `key` if it can be read.
    void chooseStationFile(const QString& key, const QString& title, const QString& filter);
};

/// The name under which to save a setting's file: the one it has, or else the link's name and `ending`.
QString fileNameFor(const LinkSetup& setup, const QString& key, const QString& ending);

} // namespace fieldwatch::ctc
