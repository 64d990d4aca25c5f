#include "protocols/fire/field_state.h"

#include "protocols/fire/fire_text.h"
#include "protocols/fire/walk_test_note.h"

namespace fieldwatch::fire {

namespace {

/// How long a panel may take to switch an output.
constexpr std::chrono::seconds outputGrace{3};

void tell(const Moment& moment, ConditionKey key, bool raised, Priority priority, const QString& text,
          bool latching = false)
{
    moment.sink.onCondition({moment.time, std::move(key), raised ? Change::Raised : Change::Cleared, priority,
                             text, moment.frame, latching});
}

void note(const Moment& moment, const QString& source, const QString& kind, const QString& text,
          Change change = Change::Noted)
{
    moment.sink.onCondition(
        {moment.time, {Category::Operator, source, kind}, change, Priority::Low, text, moment.frame});
}

void markChanged(TransponderState& state, Mask inputs, Mask outputs, FrameNumber frame)
{
    for (int index = 0; index < channelCount; ++index) {
        if (inputs >> index & 1)
            state.inputFrames[index] = frame;
    }
    if (outputs)
        state.outputFrame = frame;
    if (inputs || outputs) {
        state.frame = frame;
        state.heard = true;
    }
}

} // namespace

FieldState::FieldState(SharedInstallation site)
    : m_site(std::move(site)), m_keys{.autoReset = m_site->autoReset}
{
    m_panels.fill(QList<TransponderState>(mostTransponders));
}

bool FieldState::isUnderWalkTest(PointId input) const
{
    return m_walkTest && m_walkTest->isRunning() && m_walkTest->scope.covers(input, m_site->points);
}

std::vector<PointId> FieldState::latchedFires() const
{
    std::vector<PointId> fires;
    for (int panel = 1; std::ssize(fires) < m_latchedCount; ++panel) {
        for (TransponderId id{panel, 1}; id.number <= mostTransponders; ++id.number) {
            if (const Mask latched = at(id).latched)
                std::ranges::copy(pointsOf(Side::Input, id, latched), std::back_inserter(fires));
        }
    }
    return fires;
}

bool FieldState::isSuppressed(PointType output) const
{
    return m_keys.blocked[std::size_t(groupOf(output))] || (m_keys.bellsSilenced && isZoneBell(output));
}

std::map<TransponderId, Mask> FieldState::demand() const
{
    std::map<TransponderId, Mask> masks;
    if (m_site->rules.empty())
        return masks;
    const FireSpread spread(latchedFires(), m_site->points);
    for (const Rule& rule : m_site->rules) {
        for (const ListedPoint& output : rule.outputs)
            masks[output.id.transponder] |=
                isSuppressed(output.type) ? 0 : at(output.id.transponder).inherited & output.id.bit();
        for (const PointId output : rule.drives(spread))
            masks[output.transponder] |= isSuppressed(m_site->points.typeOf(output)) ? 0 : output.bit();
    }
    return masks;
}

void FieldState::setActive(TransponderId id, Mask active, const Moment& moment)
{
    active &= allChannels;
    const Mask changed = at(id).active ^ active;
    edit(id, [&](TransponderState& state) {
        state.active = active;
        state.silenced &= active;
        state.activeKnown = true;
        markChanged(state, changed, 0, moment.frame);
    });
    if (changed)
        settle(id, moment);
}

void FieldState::settle(TransponderId id, const Moment& moment)
{
    const TransponderState before = at(id);
    for (const PointId input : pointsOf(Side::Input, id, before.active ^ before.alarmed)) {
        const bool raised = before.active & input.bit();
        if (raised && isUnderWalkTest(input)) {
            tick(input, moment);
            continue;
        }
        const bool fire = !isSupervisory(m_site->points.typeOf(input));
        const bool latching = fire && (raised || !m_keys.autoReset);
        if (fire && raised && !((before.latched | before.silenced) & input.bit()))
            m_keys.bellsSilenced = false;
        edit(id, [&](TransponderState& state) {
            state.alarmed = withBits(state.alarmed, input.bit(), raised);
            state.latched = withBits(state.latched, input.bit(), latching);
        });
        tell(moment, {fire ? Category::Fire : Category::Equipment, nameOf(input), kinds::active}, raised,
             fire ? Priority::Critical : Priority::Medium,
             (fire ? FireText::tr("Fire: %1") : FireText::tr("Equipment signal: %1"))
                 .arg(m_site->points.describe(input)),
             latching);
    }
}

void FieldState::settleAll(const Moment& moment)
{
    for (int panel = 1; panel <= mostPanels; ++panel) {
        for (TransponderId id{panel, 1}; id.number <= mostTransponders; ++id.number) {
            if (at(id).active != at(id).alarmed)
                settle(id, {moment.time, at(id).frame, moment.sink});
        }
    }
}

void FieldState::tick(PointId input, const Moment& moment)
{
    if (!m_walkTest || std::as_const(m_walkTest->ticked).contains(input))
        return;
    m_walkTest->ticked.insert(input, moment.time);
    m_walkTest->endsAt = moment.time + m_site->walkTestLimit;
    moment.sink.onCondition({moment.time,
                             {Category::Operator, nameOf(input), "walk-test"},
                             Change::Noted,
                             walkTestPassPriority,
                             FireText::tr("Walk test passed: %1").arg(m_site->points.describe(input)),
                             moment.frame});
}

void FieldState::setOpen(TransponderId id, std::uint8_t open, const Moment& moment)
{
    const Mask inputs = open & allChannels;
    const Mask outputs = open >> 4;
    const Mask changedInputs = at(id).openInputs ^ inputs;
    const Mask changedOutputs = at(id).openOutputs ^ outputs;
    edit(id, [&](TransponderState& state) {
        state.openInputs = inputs;
        state.openOutputs = outputs;
        state.openKnown = true;
        markChanged(state, changedInputs, changedOutputs, moment.frame);
    });
    for (const PointId input : pointsOf(Side::Input, id, changedInputs)) {
        tell(moment, {Category::OpenCircuit, nameOf(input), kinds::open}, inputs & input.bit(),
             Priority::Medium, FireText::tr("Open circuit: %1").arg(m_site->points.describe(input)));
    }
    for (const PointId output : pointsOf(Side::Output, id, changedOutputs)) {
        tell(moment, {Category::Equipment, nameOf(output), kinds::open}, outputs & output.bit(),
             Priority::Medium, FireText::tr("Output circuit open: %1").arg(m_site->points.describe(output)));
    }
}

void FieldState::setSilent(TransponderId id, bool silent, const Moment& moment)
{
    const bool changed = at(id).silent != silent;
    edit(id, [&](TransponderState& state) {
        state.silent = silent;
        state.silenceKnown = true;
        markChanged(state, changed ? allChannels : 0, changed ? allChannels : 0, moment.frame);
    });
    if (changed) {
        tell(moment, {Category::Communication, nameOf(id), kinds::silent}, silent, Priority::High,
             FireText::tr("No reply: %1").arg(m_site->points.describe(id)));
    }
}

void FieldState::setInhibited(TransponderId id, Side side, Mask inhibited, const Moment& moment)
{
    const bool input = side == Side::Input;
    const Mask changed = (input ? at(id).inhibitedInputs : at(id).inhibitedOutputs) ^ inhibited;
    edit(id, [&](TransponderState& state) {
        (input ? state.inhibitedInputs : state.inhibitedOutputs) = inhibited;
        markChanged(state, input ? changed : 0, input ? 0 : changed, moment.frame);
    });
    for (const PointId point : pointsOf(side, id, changed)) {
        const QString text =
            inhibited & point.bit() ? FireText::tr("Inhibited: %1") : FireText::tr("Inhibit lifted: %1");
        note(moment, nameOf(point), "inhibit", text.arg(m_site->points.describe(point)));
    }
}

void FieldState::setSettings(const TransponderReading& reading, int panel, const Moment& moment)
{
    const TransponderId id{panel, reading.number};
    setInhibited(id, Side::Input, reading.inhibited & allChannels, moment);
    setInhibited(id, Side::Output, reading.inhibited >> 4, moment);
    const TransponderState before = at(id);
    const Mask missing = before.requested & ~reading.outputs & ~before.inhibitedOutputs;
    const bool overdue =
        moment.time >= before.requestedAt + outputGrace && !reading.silent && before.stopped != true;
    const Mask failed = overdue ? missing : missing & before.failed;
    edit(id, [&](TransponderState& state) {
        if (state.outputFrame == 0)
            state.outputFrame = moment.frame;
        if (!state.settingsKnown && state.requestedAt == Time())
            state.inherited = state.driven = reading.outputs & ~state.outputTest;
        state.outputs = reading.outputs;
        state.failed = failed;
        state.settingsKnown = state.heard = true;
        markChanged(state, 0, before.outputs ^ reading.outputs, moment.frame);
    });
    for (const PointId output : pointsOf(Side::Output, id, before.outputs ^ reading.outputs)) {
        const QString text =
            reading.outputs & output.bit() ? FireText::tr("Output on: %1") : FireText::tr("Output off: %1");
        moment.sink.onCondition({moment.time,
                                 {Category::Equipment, nameOf(output), "output"},
                                 Change::Noted,
                                 Priority::Low,
                                 text.arg(m_site->points.describe(output)),
                                 moment.frame});
    }
    for (const PointId output : pointsOf(Side::Output, id, before.failed ^ failed)) {
        tell(moment, {Category::Equipment, nameOf(output), kinds::failed}, failed & output.bit(),
             Priority::High, FireText::tr("Output did not operate: %1").arg(m_site->points.describe(output)));
    }
}

void FieldState::forget(int panel)
{
    for (TransponderId id{panel, 1}; id.number <= mostTransponders; ++id.number)
        edit(id, [](TransponderState& state) {
            state.activeKnown = state.openKnown = state.silenceKnown = state.settingsKnown = false;
        });
}

void FieldState::apply(const Order& order, const Moment& moment)
{
    switch (order.verb) {
    case Verb::Reset: reset(moment); break;
    case Verb::AutoReset: m_keys.autoReset = order.on; break;
    case Verb::SilenceBells: m_keys.bellsSilenced = order.on; break;
    case Verb::Block: m_keys.blocked[std::size_t(order.group)] = order.on; break;
    case Verb::WalkTest:
        if (order.on) {
            m_walkTest = WalkTest{order.scope, moment.time, moment.time + m_site->walkTestLimit};
            settleAll(moment);
        } else {
            endWalkTest(moment);
        }
        break;
    default: return;
    }
    ++m_revision;
}

void FieldState::reset(const Moment& moment)
{
    m_keys.bellsSilenced = false;
    for (int panel = 1; panel <= mostPanels; ++panel) {
        for (TransponderId id{panel, 1}; id.number <= mostTransponders; ++id.number) {
            edit(id, [](TransponderState& state) {
                state.latched &= state.alarmed;
                state.inherited = state.silenced = 0;
            });
        }
    }
    note(moment, "link", "reset", FireText::tr("Reset"), Change::Reset);
}

void FieldState::endWalkTest(const Moment& moment)
{
    if (!m_walkTest || !m_walkTest->isRunning())
        return;
    m_walkTest->endsAt = never;
    ++m_revision;
    note(moment, "link", "walk-test",
         FireText::tr("The walk test has ended: %1. Points passed: %2.")
             .arg(m_walkTest->scope.label(), QString::number(m_walkTest->ticked.size())));
    settleAll(moment);
}

void FieldState::advance(Time now, ConditionSink& sink)
{
    if (deadline() <= now)
        endWalkTest({deadline(), 0, sink});
}

} // namespace fieldwatch::fire
