#pragma once

#include "app/alarms/alarm_list.h"
#include "tests/protocols/fire/fire_rig.h"
#include "tests/support/panel_rig.h"
#include "tests/support/widget_testing.h"
#include "widgets/common/row_table.h"
#include "widgets/fire/fire_panel.h"

namespace fieldwatch::testing {

/// The demo's building.
inline Settings towerSettings()
{
    const auto file = [](const QString& name) {
        return Attachment{name, readFile(sourcePath("resources/demo/" + name))};
    };
    Settings settings{{"panels", "3"}};
    settings.attach("points", {file("fire-points.csv")});
    settings.attach("rules", {file("fire-rules.csv")});
    settings.attach("layout", {file("fire-layout.json")});
    settings.attach("plans", {file("fire-office.svg"), file("fire-lobby.svg"), file("fire-parking.svg"),
                              file("fire-plant.svg")});
    return settings;
}

/// A panel over our master and simulator, with the application's own alarm list.
struct FireScreen {
    explicit FireScreen(const Settings& settings, fire::Tier tier = fire::Tier::Receiver)
        : link(settings, tier), panel(panelContext(link.protocol, Role::Master, settings)),
          rig(panel, link.line, link.master, Role::Master)
    {
        QObject::connect(&panel, &Panel::silenceRequested, &panel, [this] { rig.view.silenced = true; });
        QObject::connect(&panel, &Panel::frameRequested, &panel,
                         [this](FrameNumber number) { frame = number; });
        QObject::connect(&panel, &Panel::settingsChangeRequested, &panel,
                         [this](const Settings& changes) { changed.merge(changes); });
        QObject::connect(&panel, &Panel::acknowledgeRequested, &panel, [this] {
            for (const Alarm& alarm : alarms.all())
                alarms.acknowledge(alarm.link, alarm.key, link.line.now());
        });
    }

    void run(Duration duration = 1s)
    {
        link.line.run(duration);
        for (const Condition& condition : std::exchange(link.master.conditions, {}))
            alarms.apply("fire", condition);
        rig.view.alarms = std::make_shared<const std::vector<Alarm>>(alarms.all());
        rig.present();
    }

    void inject(const QString& fault)
    {
        link.inject(fault, 0s);
        run();
    }

    /// Clicks a widget of the page in front, or of the panel itself, and lets a second pass.
    void press(const QString& name)
    {
        click(shown<QWidget>(name));
        run();
    }

    template <class Widget>
    Widget* shown(const QString& name = {}) const
    {
        for (Widget* widget :
             name.isEmpty() ? panel.findChildren<Widget*>() : panel.findChildren<Widget*>(name)) {
            if (widget->isVisible())
                return widget;
        }
        qFatal("No %s named \"%s\" is shown.", Widget::staticMetaObject.className(), qPrintable(name));
    }

    Tone lamp(const QString& name) const { return child<Lamp>(panel, name + "Lamp")->tone(); }
    QString banner() const { return child<QWidget>(panel, "fireBanner")->accessibleName(); }

    /// The bytes of the frame that the panel last asked for, from the panel's address on.
    QString requestedFrame() const
    {
        for (const LineEnd::Entry& entry : link.master.entries) {
            if (frame != 0 && entry.frame.view().number == frame)
                return toSpacedHex(fire::usualFraming.body(entry.frame.view().bytes));
        }
        return {};
    }

    FireRig link;
    fire::FirePanel panel;
    PanelRig rig;
    AlarmList alarms;
    FrameNumber frame = 0;
    Settings changed;
};

} // namespace fieldwatch::testing
