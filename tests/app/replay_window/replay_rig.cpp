#include "tests/app/replay_window/replay_rig.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>

namespace fieldwatch::testing {

ReplayRig::ReplayRig()
{
    LinkSetup fire = listeningSetup("fire");
    fire.settings.set("panels", "1");
    RecordingDraft draft({fire, listeningSetup("profibus")});
    for (const pcapng::InterfaceId link : {0U, 1U}) {
        draft.marker(link, 0s, Marker::Kind::Start);
        draft.marker(link, 0s, Marker::Kind::LinkUp);
    }
    for (int frame = 1; frame <= 600; ++frame) {
        draft.frame(1, frame * 100ms, "DC 02 02");
        if (frame == 401)
            draft.frame(0, frame * 100ms, "55 AA", Direction::Inbound, Rejection::Noise);
        else
            draft.frame(0, frame * 100ms, frame == 201 ? fireReport : firePoll,
                        frame == 201 ? Direction::Inbound : Direction::Outbound);
    }
    draft.save(path);
}

void ReplayRig::open()
{
    replay({path});
    workspace().trafficAction().setChecked(true);
    QVERIFY(QTest::qWaitForWindowActive(&window, patience));
    QCoreApplication::processEvents();
}

void ReplayRig::awaitReplay()
{
    QVERIFY(eventually([this] { return window.replay() && !window.replay()->isReading(); }));
}

void ReplayRig::pick(const QString& entry)
{
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu);
    for (QAction* action : menu->actions()) {
        if (action->text().startsWith(entry))
            return QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
    }
    QFAIL(qPrintable("No entry " + entry));
}

void ReplayRig::enter(const QString& editor, const QString& text) const
{
    QWidget* widget = tool(editor);
    typeInto(widget, text);
    QTest::keyClick(widget, Qt::Key_Return);
}

QWidget* ReplayRig::tool(const QString& name) const
{
    auto* inBar = workspace().transport().findChild<QWidget*>(name);
    return inBar ? inBar : child<QWidget>(workspace().traffic(), name);
}

QString ReplayRig::fireInput() const
{
    return toText(window.replay()->player().state().links().at(0).monitor->point("input/1/7/2"));
}

QString ReplayRig::status() const
{
    return child<QLabel>(window, "traffic-status")->text();
}

} // namespace fieldwatch::testing
