#pragma once

#include "protocols/core/condition.h"
#include "protocols/fire/orders.h"

#include <QList>
#include <QMap>

#include <bit>
#include <bitset>

namespace fieldwatch::fire {

/// When, and in which frame, something was seen, and who is told.
struct Moment {
    Time time{};
    FrameNumber frame = 0;
    ConditionSink& sink;
};

/// The kinds of ConditionKey that this protocol raises.
namespace kinds {
inline constexpr QLatin1StringView active{"active"};
inline constexpr QLatin1StringView open{"open"};
inline constexpr QLatin1StringView silent{"silent"};
inline constexpr QLatin1StringView stopped{"stopped"};
inline constexpr QLatin1StringView failed{"failed"};
} // namespace kinds

struct TransponderState {
    /// Inputs that the field reports in alarm.
    Mask active = 0;
    /// Those of them that raised a condition: all but the ones under a walk test.
    Mask alarmed = 0;
    /// Fires that stand, or wait for a reset.
    Mask latched = 0;
    /// Fires whose bells were silenced before a restart. Hearing of them again is no new fire.
    Mask silenced = 0;
    Mask openInputs = 0;
    Mask openOutputs = 0;
    /// Outputs that the field reports on.
    Mask outputs = 0;
    Mask inhibitedInputs = 0;
    Mask inhibitedOutputs = 0;
    Mask inputTest = 0;
    Mask outputTest = 0;
    /// The last "set outputs" that was sent, and the last that was accepted.
    Mask requested = 0;
    Mask driven = 0;
    /// Outputs that were on before this program started. They stay on until a reset.
    Mask inherited = 0;
    /// Outputs that were asked for and did not come on.
    Mask failed = 0;
    /// As its panel reports.
    bool silent = false;
    /// The traffic has mentioned it.
    bool heard = false;
    bool activeKnown = false;
    bool openKnown = false;
    bool silenceKnown = false;
    /// Outputs and inhibits have been read.
    bool settingsKnown = false;
    /// Empty while not known.
    std::optional<bool> stopped;
    Time requestedAt{};
    /// The frames that last changed the transponder, each input, and any output.
    FrameNumber frame = 0;
    std::array<FrameNumber, channelCount> inputFrames{};
    FrameNumber outputFrame = 0;

    bool operator==(const TransponderState&) const = default;
};

struct WalkTest {
    WalkScope scope;
    Time startedAt{};
    /// `never` once it has ended.
    Time endsAt = never;
    QMap<PointId, Time> ticked;

    bool isRunning() const { return endsAt != never; }
};

struct Keys {
    bool autoReset = false;
    bool bellsSilenced = false;
    std::bitset<outputGroupCount> blocked;
};

/// Every transponder's state and the operator's keys, with the conditions that their changes raise.
/// Copies share what has not changed.
class FieldState {
public:
    explicit FieldState(SharedInstallation site);

    const TransponderState& at(TransponderId id) const { return m_panels.at(id.panel - 1).at(id.number - 1); }
    const Keys& keys() const { return m_keys; }
    /// The running or the last one.
    const std::optional<WalkTest>& walkTest() const { return m_walkTest; }
    bool isUnderWalkTest(PointId input) const;
    std::vector<PointId> latchedFires() const;
    /// The fires that silenced bells stay silent for.
    std::vector<PointId> silencedFires() const;
    int latchedCount() const { return m_latchedCount; }
    /// The outputs that should be on now, for each transponder that a rule can drive.
    std::map<TransponderId, Mask> demand() const;
    bool isSuppressed(PointType output) const;
    /// Rises with every change.
    std::uint64_t revision() const { return m_revision; }

    void setActive(TransponderId id, Mask active, const Moment& moment);
    /// Inputs in bits 0-3 and outputs in bits 4-7.
    void setOpen(TransponderId id, std::uint8_t open, const Moment& moment);
    void setSilent(TransponderId id, bool silent, const Moment& moment);
    void setInhibited(TransponderId id, Side side, Mask inhibited, const Moment& moment);
    /// Takes outputs and inhibits from a reading.
    void setSettings(const TransponderReading& reading, int panel, const Moment& moment);
    /// For what raises no condition.
    template <class Edit>
    void edit(TransponderId id, const Edit& change)
    {
        TransponderState state = at(id);
        change(state);
        if (state != at(id)) {
            m_latchedCount += std::popcount(state.latched) - std::popcount(at(id).latched);
            m_panels.at(id.panel - 1)[id.number - 1] = state;
            ++m_revision;
        }
    }
    /// Changes may have been missed. What stands is kept, but nothing counts as normal.
    void forget(int panel);

    void apply(const Order& order, const Moment& moment);
    /// These take up what was so before a restart, after the order that they belong to.
    void resumeTick(PointId input, Time time);
    void resumeSilenced(PointId fire);
    void advance(Time now, ConditionSink& sink);
    Time deadline() const { return m_walkTest ? m_walkTest->endsAt : never; }

private:
    friend struct Snapshot;

    void settle(TransponderId id, const Moment& moment);
    void settleAll(const Moment& moment);
    void tick(PointId input, const Moment& moment);
    void reset(const Moment& moment);
    void endWalkTest(const Moment& moment);

    SharedInstallation m_site;
    std::array<QList<TransponderState>, mostPanels> m_panels;
    Keys m_keys;
    std::optional<WalkTest> m_walkTest;
    std::uint64_t m_revision = 0;
    int m_latchedCount = 0;
};

} // namespace fieldwatch::fire
