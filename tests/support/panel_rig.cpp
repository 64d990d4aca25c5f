#include "tests/support/panel_rig.h"

#include <QCoreApplication>

namespace fieldwatch::testing {

PanelContext panelContext(const Protocol& protocol, Role role, const Settings& settings)
{
    LinkSetup setup = protocol.defaultSetup(role);
    setup.settings = settings.validated(protocol.settings());
    return {setup, protocol.configure(setup)};
}

PanelRig::PanelRig(Panel& panel, SimulatedLine& line, LineEnd& end, Role role)
    : m_panel(panel), m_line(line), m_end(end), m_role(role)
{
    view.connected = true;
    connect(&panel, &Panel::commandRequested, this, [this](const Command& command) {
        const CommandInfo info = m_end.engine().describe(command);
        view.commands.push_back({command, info, {m_end.submit(toText(command))}, m_line.now()});
    });
    panel.resize(1150, 600);
    panel.show();
    panel.activateWindow();
    present();
}

void PanelRig::run(Duration duration)
{
    m_line.run(duration);
    present();
}

void PanelRig::present()
{
    const Talker* talker = m_end.pipeline().talker();
    view.monitor = m_end.pipeline().monitor().clone();
    view.talker = talker ? talker->status() : nullptr;
    view.now = m_line.now();
    view.canSend = view.connected && m_role == Role::Master;
    for (CommandRecord& record : view.commands) {
        const Stage before = record.progress.stage;
        for (const CommandProgress& step : m_end.progress) {
            if (step.id == record.progress.id)
                record.progress = step;
        }
        if (record.progress.stage != before)
            record.changedAt = view.now;
    }
    m_panel.present(view);
    QCoreApplication::processEvents();
}

} // namespace fieldwatch::testing
