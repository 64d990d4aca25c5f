#include "protocols/fire/standing.h"

#include <algorithm>

namespace fieldwatch::fire {

namespace {

constexpr QLatin1StringView passedInputVerb("passed-input");
constexpr QLatin1StringView silencedFireVerb("silenced-fire");

} // namespace

std::vector<PointId> FieldState::silencedFires() const
{
    std::vector<PointId> fires;
    for (int panel = 1; panel <= mostPanels; ++panel) {
        for (TransponderId id{panel, 1}; id.number <= mostTransponders; ++id.number) {
            if (const Mask inputs = at(id).latched | at(id).silenced)
                std::ranges::copy(pointsOf(Side::Input, id, inputs), std::back_inserter(fires));
        }
    }
    return fires;
}

void FieldState::resumeTick(PointId input, Time time)
{
    if (!m_walkTest || !m_walkTest->isRunning())
        return;
    m_walkTest->ticked.insert(input, time);
    m_walkTest->endsAt = std::max(m_walkTest->endsAt, time + m_site->walkTestLimit);
    ++m_revision;
}

void FieldState::resumeSilenced(PointId fire)
{
    edit(fire.transponder, [&](TransponderState& state) { state.silenced |= fire.bit(); });
}

std::vector<StandingOrder> standingOrdersIn(const FieldState& field, const Installation& site)
{
    std::vector<StandingOrder> orders;
    const auto add = [&](const Order& order, std::optional<Time> since = {}) {
        orders.push_back({toCommand(order), since, describeOrder(order, site).text});
    };
    const Keys& keys = field.keys();
    for (std::size_t group = 0; group < outputGroupCount; ++group) {
        if (keys.blocked[group])
            add({.verb = Verb::Block, .group = OutputGroup(group)});
    }
    if (keys.autoReset != site.autoReset)
        add({Verb::AutoReset, keys.autoReset});
    if (keys.bellsSilenced) {
        add({Verb::SilenceBells});
        for (const PointId fire : field.silencedFires())
            orders.push_back({{silencedFireVerb, {nameOf(fire)}}});
    }
    if (const auto& test = field.walkTest(); test && test->isRunning()) {
        add({.verb = Verb::WalkTest, .scope = test->scope}, test->startedAt);
        for (auto tick = test->ticked.begin(); tick != test->ticked.end(); ++tick)
            orders.push_back({{passedInputVerb, {nameOf(tick.key())}}, tick.value()});
    }
    return orders;
}

bool resumeDetail(FieldState& field, const Command& command, Time since)
{
    const auto input = parsePoint(command.arguments.value(0));
    if (input && command.verb == passedInputVerb)
        field.resumeTick(*input, since);
    else if (input && command.verb == silencedFireVerb)
        field.resumeSilenced(*input);
    else
        return false;
    return true;
}

} // namespace fieldwatch::fire
