#pragma once

#include "protocols/profibus/profibus_engine.h"
#include "widgets/common/panel_page.h"
#include "widgets/common/theme.h"

class QLabel;
class QPushButton;

namespace fieldwatch::profibus {

/// A link's view, with its parts cast to this protocol's types.
struct PageView {
    std::shared_ptr<const BusMonitor> bus;
    /// Null unless this link is a live master.
    std::shared_ptr<const MasterStatus> master;
    /// Of this link's master, or of the first slave that it plays.
    std::optional<FdlStatus> ownStation;
    /// False while the port is closed, or the line silent or jammed.
    bool current = false;
    bool canSend = false;
    std::vector<CommandRecord> commands;

    /// Its station has been started, so requests can be queued.
    bool isOnline() const { return canSend && master && master->station.state != FdlState::Offline; }
};

/// One tab of the panel. Only the one in front is presented to.
class Page : public PanelPage {
    Q_OBJECT

public:
    explicit Page(const PanelContext& context);

    virtual void present(const PageView& view) = 0;

protected:
    const PanelContext& context() const { return m_context; }
    const ProfibusEngine& engine() const { return static_cast<const ProfibusEngine&>(*m_context.engine); }
    const GsdLibrary& library() const { return *engine().library(); }
    /// Why this link cannot send now; empty if it can.
    QString whyNotSending(const PageView& view) const;
    /// Shows how far the latest command with one of these verbs has come, or hides the note.
    static void showOutcome(QLabel* note, const PageView& view, const QStringList& verbs);

private:
    PanelContext m_context;
};

Tone toneOf(StationState state);
/// "0x80E0  ET 200S", as far as it is known.
QString deviceText(const Station& station, const GsdLibrary& library);

} // namespace fieldwatch::profibus
