#pragma once

#include <QString>

#include <array>
#include <compare>
#include <cstdint>
#include <optional>

namespace fieldwatch::eis {

/// Up to FF this is a record's first byte, whether named here or not.
enum class Kind : std::uint16_t {
    Switch = 1,
    Signal,
    Track,
    Route,
    Station,
    /// The operating mode, which is a number rather than bits.
    Mode = 0x100,
    /// A byte of the A type's data block that the element list does not name. Its number is its offset.
    Byte,
};

inline constexpr std::array namedKinds{Kind::Switch, Kind::Signal, Kind::Track, Kind::Route, Kind::Station};

using ElementNumber = std::uint16_t;

struct ElementId {
    Kind kind = Kind::Switch;
    ElementNumber number = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the defaulted comparison.
    auto operator<=>(const ElementId&) const = default;
};

inline constexpr ElementId modeElement{Kind::Mode, 0};

/// An element's indication, or a control for it.
struct Record {
    ElementId id;
    std::uint8_t bits = 0;

    bool operator==(const Record&) const = default;
};

/// What a bit means. Each kind's meanings are listed in the order of their default positions.
enum class Meaning : std::uint8_t {
    Normal,
    Reverse,
    Locked,
    Failed,
    MovingToNormal,
    MovingToReverse,
    Proceed,
    Caution,
    LampFault,
    ApproachLocked,
    Held,
    Occupied,
    RouteLocked,
    TrackFault,
    Requested,
    Set,
    Releasing,
    Channel1Good,
    Channel2Good,
    PowerGood,
    CrossingFault,
    ToNormal,
    ToReverse,
    Hold,
    Release,
    SetRoute,
    CancelRoute,
    AskLocal,
    AskCtc,
    AskAutomatic,
    Emergency,
};

/// The meanings of the bits that are on in a byte, wherever a link puts them.
class Meanings {
public:
    bool has(Meaning meaning) const { return (m_flags & flag(meaning)) != 0; }
    Meanings& set(Meaning meaning, bool on = true)
    {
        m_flags = on ? m_flags | flag(meaning) : m_flags & ~flag(meaning);
        return *this;
    }
    bool operator==(const Meanings&) const = default;

private:
    static std::uint32_t flag(Meaning meaning) { return 1U << unsigned(meaning); }

    std::uint32_t m_flags = 0;
};

enum class Mode : std::uint8_t { Local, Ctc, Automatic };
enum class Position : std::uint8_t { Normal, Reverse };
enum class SwitchState : std::uint8_t {
    Normal,
    Reverse,
    MovingToNormal,
    MovingToReverse,
    Undetected,
    Invalid,
    Fault
};
enum class Aspect : std::uint8_t { Stop, Caution, Proceed };
enum class TrackState : std::uint8_t { Clear, RouteLocked, Occupied, Fault };
enum class RouteState : std::uint8_t { Idle, Requested, Set, Releasing };

SwitchState switchState(Meanings bits);
/// Where a switch lies, if it is detected beyond doubt.
std::optional<Position> detectedPosition(Meanings bits);
/// The more restrictive one, where two are indicated.
Aspect aspect(Meanings bits);
TrackState trackState(Meanings bits);
RouteState routeState(Meanings bits);
std::optional<Mode> modeFromByte(std::uint8_t byte);

/// "switch", or "kind-7" for one that has no name.
QString keyOf(Kind kind);
std::optional<Kind> kindFromKey(const QString& key);
/// "switch/21"
QString keyOf(ElementId id);
std::optional<ElementId> elementFromKey(const QString& key);
QString keyOf(Mode mode);
QString keyOf(SwitchState state);
QString keyOf(Aspect shown);
QString keyOf(TrackState state);
QString keyOf(RouteState state);
/// The state of an element as its point gives it. Empty for a kind that has only bits.
QString stateKey(Kind kind, Meanings bits);

QString describe(Kind kind);
QString describe(Mode mode);
QString describe(SwitchState state);
QString describe(Aspect shown);
QString describe(TrackState state);
QString describe(RouteState state);
/// Such as "normal, locked".
QString describeState(Kind kind, Meanings bits);

} // namespace fieldwatch::eis
