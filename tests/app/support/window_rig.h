#pragma once

#include "app/gui/dialogs.h"
#include "app/gui/live_site.h"
#include "app/gui/main_window.h"
#include "app/gui/workspace.h"
#include "tests/app/support/terminal_peer.h"
#include "tests/support/widget_testing.h"

namespace fieldwatch::testing {

/// The real window at 1366 by 768, on a data folder of its own.
class WindowRig {
public:
    WindowRig();

    /// A link named after its protocol. The port "simulator" is a pseudo-terminal with the simulator behind
    /// it.
    LinkConfig link(const QString& protocol, Role role, const QString& port,
                    const Settings& settings = {}) const;
    /// Opens a site of these links, waits for their ports, and clicks the first in the navigation.
    void start(const std::vector<LinkConfig>& links);
    /// Waits until the replay has been read.
    void replay(const QStringList& paths);

    /// Clicks the entry whose page has that object name: a protocol's id, "replay-" and one, "alarms",
    /// "journal"...
    QWidget& goTo(const QString& pageName);
    Panel& panel() { return *child<Panel>(*workspace().currentPage()); }
    /// The visible dialog with that object name, once there is one.
    FormDialog& dialog(const QString& name);
    /// Says yes to the question before a command.
    void confirm();

    Workspace& workspace() const { return window.workspace(); }
    Station& station() const { return window.liveSite()->station(); }
    /// Of the first link.
    QString point(const QString& name) const
    {
        return toText(station().links().front()->monitor()->point(name));
    }

    ProtocolRegistry protocols;
    QTemporaryDir data;
    MainWindow window;
};

} // namespace fieldwatch::testing
