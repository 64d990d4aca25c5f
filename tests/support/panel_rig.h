#pragma once

#include "tests/support/simulated_line.h"
#include "widgets/common/panel.h"

namespace fieldwatch::testing {

PanelContext panelContext(const Protocol& protocol, Role role, const Settings& settings = {});

/// Shows a panel over one end of a simulated line. Its commands go straight to that end, unconfirmed.
class PanelRig : public QObject {
public:
    PanelRig(Panel& panel, SimulatedLine& line, LineEnd& end, Role role);

    /// Lets simulated time pass, then presents the result.
    void run(Duration duration);
    void present();

    /// Change `connected` or `alarms` here; the rest is filled in by present().
    LinkView view;

private:
    Panel& m_panel;
    SimulatedLine& m_line;
    LineEnd& m_end;
    Role m_role;
};

} // namespace fieldwatch::testing
