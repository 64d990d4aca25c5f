#include "app/station/link.h"
#include "tests/widgets/ctc/ctc_rig.h"
#include "widgets/common/stale_overlay.h"

#include <QPushButton>

namespace fieldwatch::testing {

/// The panel on a real link: two threads, a pseudo-terminal between them, and the clock.
class DispatcherTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    static PreparedLink prepare(const ProtocolRegistry& protocols)
    {
        LinkConfig config{protocols.get("eis").defaultSetup(Role::Master), {simulatedPort.toString()}};
        config.setup.settings = withDemoStation({{"poll-period", "30"},
                                                 {"switch-time", "500"},
                                                 {"train-step", "40"},
                                                 {"control-timeout", "600"}});
        return {config, protocols, QDir()};
    }

    /// Plays the window's part, and notes each value that the panel was shown.
    struct Desk {
        Desk()
        {
            QObject::connect(&panel, &Panel::commandRequested, &panel,
                             [this](const Command& command) { link.submit(command, "dispatcher"); });
            QObject::connect(&link, &Link::updated, &panel, [this](const LinkUpdate& update) {
                for (const PointSample& sample : update.samples) {
                    if (QStringList& values = history[sample.point]; !values.endsWith(toText(sample.value)))
                        values << toText(sample.value);
                }
                const bool connected = link.status().connected;
                panel.present({.monitor = link.monitor(),
                               .now = services.clock.now(),
                               .connected = connected,
                               .canSend = connected,
                               .commands = link.commands()});
            });
            panel.resize(1150, 600);
            panel.show();
        }

        QString point(const QString& name) const { return toText(link.monitor()->point(name)); }

        ProtocolRegistry protocols;
        LinkServices services{.attention = Attention::Foreground};
        std::map<QString, QStringList> history;
        Link link{prepare(protocols), services};
        ctc::CtcPanel panel{{link.config().setup, link.engine()}};
    };

private slots:
    void aClickedRouteIsSetAndItsTrainPasses()
    {
        const Theme screen = Theme::of(ThemeKind::Dark);
        Desk desk;
        auto* diagram = child<ctc::TrackDiagram>(desk.panel);
        desk.link.watchPoints({"switch/22", "signal/1"});
        QTRY_COMPARE_WITH_TIMEOUT(desk.point("mode"), "ctc", patience);
        // The blades are held half way, so that even a stalling PC sees them move.
        desk.link.submit({"jam-switch", {"22", "on"}}, "instructor");
        QTRY_COMPARE_WITH_TIMEOUT(desk.link.commands().at(0).progress.stage, Stage::Done, patience);
        clickElement(diagram, "signal/1");
        clickElement(diagram, "signal/5");
        QTRY_COMPARE_WITH_TIMEOUT(desk.point("switch/22"), "moving-to-reverse", patience);
        QCOMPARE(desk.point("signal/1"), "stop");
        desk.link.submit({"jam-switch", {"22", "off"}}, "instructor");
        QTRY_COMPARE_WITH_TIMEOUT(desk.link.commands().at(1).progress.stage, Stage::Indicated, patience);
        QTRY_COMPARE_WITH_TIMEOUT(desk.point("signal/1"), "caution", patience);
        QCOMPARE(desk.point("switch/22"), "reverse");
        QCOMPARE(colorAt(diagram, {20, 11}), screen.good);

        desk.link.submit({"run-train", {"left"}}, "instructor");
        QTRY_COMPARE_WITH_TIMEOUT(desk.point("route/3"), "idle", patience);
        QCOMPARE(colorAt(diagram, {20, 11}), screen.alarm);
        QCOMPARE(desk.point("signal/1"), "stop");
        QCOMPARE(desk.point("track/4"), "clear");
        QVERIFY(desk.history["switch/22"].join(' ').endsWith("normal moving-to-reverse reverse"));
        QVERIFY(desk.history["signal/1"].join(' ').endsWith("stop caution stop"));
    }

    void aDeadLineHatchesTheDiagramAndRefusesControls()
    {
        Desk desk;
        auto* diagram = child<ctc::TrackDiagram>(desk.panel);
        QTRY_COMPARE_WITH_TIMEOUT(desk.point("mode"), "ctc", patience);
        QVERIFY(!child<StaleOverlay>(*diagram)->isVisible());
        desk.link.submit({"silence", {"3600"}}, "instructor");
        QTRY_VERIFY_WITH_TIMEOUT(child<StaleOverlay>(*diagram)->isVisible(), patience);
        const std::size_t commands = desk.link.commands().size();
        clickElement(diagram, "signal/1");
        clickElement(diagram, "signal/5");
        QVERIFY(!child<QPushButton>(desk.panel, "hold")->isEnabled());
        QCOMPARE(desk.link.commands().size(), commands);
        desk.link.submit({"route", {"3", "set"}}, "script");
        QTRY_COMPARE_WITH_TIMEOUT(desk.link.commands().back().progress.stage, Stage::Refused, patience);

        desk.link.submit({"silence", {"0"}}, "instructor");
        QTRY_VERIFY_WITH_TIMEOUT(!child<StaleOverlay>(*diagram)->isVisible(), patience);
        QCOMPARE(desk.point("route/3"), "idle");
    }
};

FIELDWATCH_TEST(DispatcherTest)

} // namespace fieldwatch::testing

#include "dispatcher_test.moc"
