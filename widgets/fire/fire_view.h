#pragma once

#include "protocols/fire/fire_monitor.h"
#include "widgets/common/panel.h"
#include "widgets/common/theme.h"

namespace fieldwatch::fire {

/// How a point or a transponder is shown.
struct Look {
    Tone tone = Tone::Unknown;
    QString text;
};

/// "Input 1/7/2", in the language of the window.
QString captionOf(PointId point);

/// Something that an operator can do to a point.
struct PointAction {
    QString label;
    Command command;
    bool enabled = false;
};

/// One moment of a link, as the pages read it. Cheap to copy.
struct FireView {
    explicit FireView(const PanelContext& context);
    /// False if nothing but time and the figures of the line has moved.
    bool update(const LinkView& link);

    const Installation& site() const { return monitor->site(); }
    const FieldState& field() const { return monitor->field(); }
    /// A fire that waits for a reset though its input is not known to be in alarm.
    bool isHeld(PointId point) const;
    Look look(PointId point) const;
    Look look(TransponderId id) const;
    /// Those of the point list, and every channel of a transponder that it lacks. Ascending.
    std::vector<PointId> wiredPoints() const;
    PointAction inhibitAction(PointId point) const;
    PointAction testAction(PointId point) const;
    bool isViewOnly() const { return origin != LinkOrigin::Local; }

    std::shared_ptr<const FireMonitor> monitor;
    std::shared_ptr<const std::vector<Alarm>> alarms = std::make_shared<const std::vector<Alarm>>();
    /// Fires that only the alarm list remembers, as after a restart.
    QMap<TransponderId, Mask> remembered;
    bool connected = false;
    bool canSend = false;
    LinkOrigin origin = LinkOrigin::Local;
};

} // namespace fieldwatch::fire
