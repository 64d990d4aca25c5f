#pragma once

#include "protocols/core/alarm.h"
#include "protocols/core/engine.h"
#include "protocols/core/link_setup.h"

#include <QWidget>

namespace fieldwatch {

enum class LinkOrigin : std::uint8_t {
    /// Live, on this PC.
    Local,
    /// Live, at another station.
    Remote,
    /// A recording or file.
    Replay,
};

/// What stays the same for a panel's life. A change of settings makes a new panel.
struct PanelContext {
    /// Its settings are validated, and carry their files.
    LinkSetup setup;
    std::shared_ptr<const Engine> engine;
    LinkOrigin origin = LinkOrigin::Local;

    /// Nothing can be sent, and no setting can be changed.
    bool isViewOnly() const { return origin != LinkOrigin::Local; }
};

/// One moment of a link, live or replayed.
struct LinkView {
    /// Never null. It came from the context's engine, so a panel may cast it to its protocol's monitor.
    /// An unchanged pointer means unchanged state.
    std::shared_ptr<const Monitor> monitor;
    /// Of this link's own master or simulator. Null on a listening link and in a replay.
    std::shared_ptr<const TalkerStatus> talker;
    /// The link's clock, which in a replay is the recording's.
    Time now{};
    /// False: the port is not open, and all that the monitor holds is old.
    bool connected = false;
    /// Live, connected and in the master role.
    bool canSend = false;
    /// This link's alarms, oldest first. Never null; an unchanged pointer means an unchanged list.
    std::shared_ptr<const std::vector<Alarm>> alarms = std::make_shared<const std::vector<Alarm>>();
    /// An alarm is unacknowledged and the sounder has been silenced.
    bool silenced = false;
    /// The latest commands, oldest first.
    std::vector<CommandRecord> commands;
};

/// A protocol's screen. It shows views and emits intents; the application confirms, journals and carries them
/// out. Put sub-pages in a QTabWidget: screenshots visit each tab, named by its page's objectName.
class Panel : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    /// Up to 30 times a second while the panel is visible, and at least once a second.
    virtual void present(const LinkView& view) = 0;
    /// A change of settings was refused, and these still hold. What was shown in advance is taken back.
    virtual void revertTo(const Settings& /*settings*/) {}

signals:
    void commandRequested(const fieldwatch::Command& command);
    /// Show this frame in the traffic table.
    void frameRequested(fieldwatch::FrameNumber frame);
    void trendRequested(const QString& point);
    /// For all of this link's alarms.
    void acknowledgeRequested();
    void silenceRequested();
    /// Only the keys to change. Attachments are saved beside the site under their names, and replace the
    /// key's files. If every key is for SettingUse::Display, the link and this panel go on undisturbed.
    void settingsChangeRequested(const fieldwatch::Settings& changes);
};

} // namespace fieldwatch
