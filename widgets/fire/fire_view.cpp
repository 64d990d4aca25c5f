#include "widgets/fire/fire_view.h"

#include "widgets/fire/fire_page.h"

namespace fieldwatch::fire {

namespace {

Tone statusTone(PointStatus status)
{
    switch (status) {
    case PointStatus::Normal: return Tone::Good;
    case PointStatus::Unknown: return Tone::Unknown;
    case PointStatus::Inhibited:
    case PointStatus::Tripped:
    case PointStatus::On: return Tone::Info;
    case PointStatus::Open:
    case PointStatus::Active: return Tone::Warning;
    case PointStatus::Fire: break;
    }
    return Tone::Alarm;
}

} // namespace

QString captionOf(PointId point)
{
    return (point.side == Side::Input ? FirePage::tr("Input %1") : FirePage::tr("Output %1"))
        .arg(addressOf(point));
}

FireView::FireView(const PanelContext& context)
    : monitor(std::static_pointer_cast<const FireMonitor>(
          std::shared_ptr<const Monitor>(context.engine->makeMonitor()))),
      origin(context.origin)
{
}

bool FireView::update(const LinkView& link)
{
    const auto next = std::static_pointer_cast<const FireMonitor>(link.monitor);
    const bool changed = next->revision() != monitor->revision() || link.alarms != alarms ||
                         link.connected != connected || link.canSend != canSend;
    if (link.alarms != alarms) {
        remembered.clear();
        for (const Alarm& alarm : *link.alarms) {
            const bool held = alarm.key.category == Category::Fire && alarm.inAlarm() &&
                              (!alarm.present || alarm.unconfirmed);
            if (const auto point = held ? parsePoint(alarm.key.source) : std::nullopt)
                remembered[point->transponder] |= point->bit();
        }
    }
    monitor = next;
    alarms = link.alarms;
    connected = link.connected;
    canSend = link.canSend;
    return changed;
}

bool FireView::isHeld(PointId point) const
{
    const TransponderState& state = field().at(point.transponder);
    return point.side == Side::Input &&
           (state.latched | remembered.value(point.transponder)) & ~state.alarmed & point.bit();
}

Look FireView::look(PointId point) const
{
    const TransponderState& state = field().at(point.transponder);
    if (isHeld(point))
        return {Tone::Alarm, FirePage::tr("Fire, latched")};
    PointStatus status = monitor->status(point);
    if (!connected && (status == PointStatus::Normal || status == PointStatus::On))
        status = PointStatus::Unknown;
    const bool output = point.side == Side::Output;
    if (output && state.failed & point.bit())
        return {Tone::Warning, FirePage::tr("Did not operate")};
    Look look{output && status == PointStatus::Normal ? Tone::Neutral : statusTone(status),
              labelOf(status, point.side)};
    if ((output ? state.outputTest : state.inputTest) & point.bit())
        look.text = FirePage::tr("%1, under test").arg(look.text);
    return look;
}

Look FireView::look(TransponderId id) const
{
    const TransponderState& state = field().at(id);
    const auto as = [](PointStatus status) { return Look{statusTone(status), labelOf(status, Side::Input)}; };
    if (state.latched || remembered.contains(id))
        return as(PointStatus::Fire);
    const Health health = monitor->health(id);
    if (health == Health::Silent)
        return {Tone::Warning, labelOf(health)};
    if (state.openInputs || state.openOutputs)
        return as(PointStatus::Open);
    if (state.alarmed || state.failed)
        return {Tone::Warning, describe(Category::Equipment)};
    if (!connected || health == Health::Unknown)
        return as(PointStatus::Unknown);
    if (state.active)
        return as(PointStatus::Tripped);
    if (state.inhibitedInputs || state.inhibitedOutputs || state.stopped == true)
        return as(PointStatus::Inhibited);
    if (state.outputs || state.outputTest)
        return {Tone::Info, FirePage::tr("Output on")};
    return as(state.activeKnown || state.openKnown ? PointStatus::Normal : PointStatus::Unknown);
}

std::vector<PointId> FireView::wiredPoints() const
{
    std::vector<PointId> points;
    for (const int panel : monitor->panels()) {
        for (const int number : monitor->transponders(panel)) {
            const TransponderState& state = field().at({panel, number});
            const bool listed = std::ranges::binary_search(site().points.transponders(panel), number);
            for (const Side side : {Side::Input, Side::Output}) {
                // A channel that the list leaves out still shows once something happens on it.
                const Mask notable =
                    side == Side::Input
                        ? state.active | state.latched | state.openInputs | state.inhibitedInputs
                        : state.outputs | state.openOutputs | state.inhibitedOutputs | state.outputTest;
                std::ranges::copy_if(pointsOf(side, {panel, number}), std::back_inserter(points),
                                     [&](PointId point) {
                                         return !listed || notable & point.bit() || site().points.find(point);
                                     });
            }
        }
    }
    return points;
}

PointAction FireView::inhibitAction(PointId point) const
{
    const TransponderState& state = field().at(point.transponder);
    const bool input = point.side == Side::Input;
    const bool inhibited = (input ? state.inhibitedInputs : state.inhibitedOutputs) & point.bit();
    return {inhibited ? FirePage::tr("Lift inhibit")
            : input   ? FirePage::tr("Inhibit input")
                      : FirePage::tr("Inhibit output"),
            toCommand({Verb::Inhibit, !inhibited, point}), canSend && (input || !site().isLoop())};
}

PointAction FireView::testAction(PointId point) const
{
    const TransponderState& state = field().at(point.transponder);
    const bool input = point.side == Side::Input;
    const bool testing = (input ? state.inputTest : state.outputTest) & point.bit();
    return {testing ? FirePage::tr("End test")
            : input ? FirePage::tr("Operation test")
                    : FirePage::tr("Output test"),
            toCommand({Verb::Test, !testing, point}), canSend};
}

} // namespace fieldwatch::fire
