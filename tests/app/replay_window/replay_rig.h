#pragma once

#include "app/gui/replay.h"
#include "tests/app/replay/recorded_traffic.h"
#include "tests/app/support/window_rig.h"
#include "widgets/traffic/transport_bar.h"

namespace fieldwatch::testing {

/// The window with a recording of a minute, whose two links are "fire" and "profibus". The fire link has
/// frames 1 to 600, ten a second: 201 reports a fire at 20.1 s, and 401 is noise.
class ReplayRig : public WindowRig {
public:
    ReplayRig();

    /// Opens the recording with the traffic table showing.
    void open();
    /// Until a replay has been read.
    void awaitReplay();
    /// Clicks the entry that begins so, in the menu that is open.
    static void pick(const QString& entry);
    /// Of the transport bar or the traffic table.
    QWidget* tool(const QString& name) const;
    /// Types, and presses Enter.
    void enter(const QString& editor, const QString& text) const;
    void press(const QString& button) const { click(tool(button)); }

    Duration position() const { return window.replay()->player().now() - epoch; }
    QString fireInput() const;
    FrameTable& table() const { return *child<FrameTable>(window); }
    QString status() const;

    QTemporaryDir folder;
    QString path = folder.filePath("night.pcapng");
};

} // namespace fieldwatch::testing
