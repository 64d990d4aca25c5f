#include "widgets/fire/lamp_column.h"

namespace fieldwatch::fire {

LampColumn::LampColumn(Tier tier)
{
    const bool receiver = tier == Tier::Receiver;
    body()->setSpacing(0);
    add(Kind::Fire, "fire", tr("Fire"), tr("A fire stands or waits for a reset."));
    add(Kind::CallPoint, "callPoint", tr("Call point"),
        tr("A manual call point of the point list has been pressed."));
    add(Kind::OpenCircuit, "openCircuit", tr("Open circuit"), tr("The wiring of an input is broken."));
    add(Kind::Equipment, "equipment", tr("Equipment"),
        tr("An output is open or did not operate, or a feedback or tamper input is active."));
    add(Kind::Panels, "panels", receiver ? tr("Loop panels") : tr("Loop"),
        receiver ? tr("A loop panel does not answer.") : tr("Nothing answers on the loop."));
    add(Kind::Transponders, "transponders", tr("Transponders"), tr("A transponder does not answer."));
    add(Kind::Line, "line", tr("Line quality"), tr("Three or more frames were damaged in the last 10 s."));
    if (receiver) {
        add(Kind::Outputs, "outputs", tr("Outputs operating"), tr("A transponder reports an output on."));
        add(Kind::Blocked, "blocked", tr("Outputs blocked"), tr("A group of outputs is blocked."));
    }
    add(Kind::Inhibited, "inhibited", tr("Inhibited points"), tr("An input or an output is inhibited."));
    add(Kind::Test, "test", tr("Test"), tr("A walk test, an operation test or an output test is under way."));
    add(Kind::Stopped, "stopped", tr("Stopped"),
        tr("Transponders have been stopped from this line, and detect nothing."));
    add(Kind::Keys, "keys", tr("Keys off normal"),
        tr("A bell is silenced, auto-reset is on, or all are stopped."));
    setFixedWidth(em(this) * 12);
}

void LampColumn::add(Kind kind, const char* name, const QString& text, const QString& meaning)
{
    Entry& added = entry(kind);
    added.lamp = new Lamp(text);
    added.lamp->setObjectName(QString(name) + "Lamp");
    added.lamp->setToolTip(plainToolTip(tr("Red: %1").arg(meaning)));
    added.figure = makeLabel({}, TextStyle::Strong);
    added.figure->setObjectName(QString(name) + "Figure");
    added.figure->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto* row = new QHBoxLayout;
    row->addWidget(added.lamp, 1);
    row->addWidget(added.figure);
    body()->addLayout(row, 1);
}

void LampColumn::count(const FireView& view)
{
    const bool knowsAll = view.connected && view.monitor->knowsAll();
    for (Entry& each : m_entries)
        each = {each.lamp, each.figure, 0, knowsAll, false};
    countField(view);
    countAlarms(view);
    const auto& walkTest = view.field().walkTest();
    entry(Kind::Test).count += walkTest && walkTest->isRunning();
    entry(Kind::Blocked).count = int(view.field().keys().blocked.count());
    // A receiver that is out of reach may have had its keys changed meanwhile.
    entry(Kind::Blocked).known = entry(Kind::Keys).known = view.connected;
    entry(Kind::Line).known = view.connected && view.monitor->stations().lineIsProven();
}

void LampColumn::countField(const FireView& view)
{
    const FireMonitor& monitor = *view.monitor;
    bool allRead = true;
    entry(Kind::Panels).known = view.connected;
    for (const int panel : monitor.panels()) {
        entry(Kind::Panels).count += monitor.panelHealth(panel) == Health::Silent;
        entry(Kind::Panels).known &= monitor.panelHealth(panel) == Health::Ok;
        const std::vector<int> numbers = monitor.transponders(panel);
        allRead = allRead && !numbers.empty();
        for (const int number : numbers) {
            const TransponderState& state = view.field().at({panel, number});
            const auto bits = [](int first, int second) {
                return std::popcount(unsigned(first | second << channelCount));
            };
            allRead = allRead && state.settingsKnown;
            entry(Kind::OpenCircuit).count += bits(state.openInputs, 0);
            entry(Kind::Equipment).count +=
                bits(state.alarmed & ~state.latched, state.openOutputs | state.failed);
            entry(Kind::Transponders).count += state.silent;
            entry(Kind::Outputs).count += bits(state.outputs, 0);
            entry(Kind::Inhibited).count += bits(state.inhibitedInputs, state.inhibitedOutputs);
            entry(Kind::Test).count += bits(state.inputTest, state.outputTest);
        }
    }
    // A loop cannot be asked for its inhibits, so there the lamp speaks only of those that were heard.
    entry(Kind::Inhibited).known &= allRead || view.site().isLoop();
    entry(Kind::Outputs).known &= allRead;
    for (const ListedPoint& point : view.site().points.all()) {
        if (point.type == PointType::CallPoint)
            entry(Kind::CallPoint).count +=
                monitor.status(point.id) == PointStatus::Fire || view.isHeld(point.id);
    }
}

void LampColumn::countAlarms(const FireView& view)
{
    for (const Alarm& alarm : *view.alarms) {
        if (!alarm.inAlarm())
            continue;
        Kind kind = Kind::Fire;
        if (alarm.key.category == Category::OpenCircuit)
            kind = Kind::OpenCircuit;
        else if (alarm.key.category == Category::Equipment)
            kind = alarm.key.kind == kinds::stopped ? Kind::Stopped : Kind::Equipment;
        else if (alarm.key.category != Category::Fire)
            kind = alarm.key.source.startsWith(u"transponder/") ? Kind::Transponders : Kind::Panels;
        entry(kind).unacknowledged |= alarm.wantsAttention();
        if (kind == Kind::Fire || kind == Kind::Stopped)
            ++entry(kind).count;
    }
    entry(Kind::Fire).count = std::max(entry(Kind::Fire).count, view.field().latchedCount());
}

void LampColumn::light(bool noisy, int keysOffNormal, LampTest test)
{
    entry(Kind::Line).count = noisy;
    entry(Kind::Keys).count = keysOffNormal;
    for (const Entry& each : m_entries) {
        if (!each.lamp)
            continue;
        // The green half of a lamp test leaves a red lamp red.
        if (each.count > 0 || test == LampTest::Red)
            each.lamp->setTone(Tone::Alarm, each.count > 0 && each.unacknowledged);
        else
            each.lamp->setTone(each.known || test == LampTest::Green ? Tone::Good : Tone::Unknown);
        each.figure->setText(each.count > 0 && &each != &entry(Kind::Line) ? QString::number(each.count)
                                                                           : QString());
    }
}

} // namespace fieldwatch::fire
