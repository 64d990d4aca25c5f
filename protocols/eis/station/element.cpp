#include "protocols/eis/station/element.h"

#include "protocols/core/enum_keys.h"
#include "protocols/eis/eis_text.h"

#include <QStringList>

namespace fieldwatch::eis {

SwitchState switchState(Meanings bits)
{
    using enum Meaning;
    if ((bits.has(Normal) && bits.has(Reverse)) || (bits.has(MovingToNormal) && bits.has(MovingToReverse)))
        return SwitchState::Invalid;
    if (bits.has(Failed))
        return SwitchState::Fault;
    if (bits.has(MovingToNormal))
        return SwitchState::MovingToNormal;
    if (bits.has(MovingToReverse))
        return SwitchState::MovingToReverse;
    if (bits.has(Normal))
        return SwitchState::Normal;
    return bits.has(Reverse) ? SwitchState::Reverse : SwitchState::Undetected;
}

std::optional<Position> detectedPosition(Meanings bits)
{
    switch (switchState(bits)) {
    case SwitchState::Normal: return Position::Normal;
    case SwitchState::Reverse: return Position::Reverse;
    default: return std::nullopt;
    }
}

Aspect aspect(Meanings bits)
{
    if (bits.has(Meaning::Caution))
        return Aspect::Caution;
    return bits.has(Meaning::Proceed) ? Aspect::Proceed : Aspect::Stop;
}

TrackState trackState(Meanings bits)
{
    if (bits.has(Meaning::TrackFault))
        return TrackState::Fault;
    if (bits.has(Meaning::Occupied))
        return TrackState::Occupied;
    return bits.has(Meaning::RouteLocked) ? TrackState::RouteLocked : TrackState::Clear;
}

RouteState routeState(Meanings bits)
{
    if (bits.has(Meaning::Releasing))
        return RouteState::Releasing;
    if (bits.has(Meaning::Set))
        return RouteState::Set;
    return bits.has(Meaning::Requested) ? RouteState::Requested : RouteState::Idle;
}

std::optional<Mode> modeFromByte(std::uint8_t byte)
{
    return byte <= std::uint8_t(Mode::Automatic) ? std::optional(Mode(byte)) : std::nullopt;
}

QString keyOf(Kind kind)
{
    switch (kind) {
    case Kind::Switch: return QStringLiteral("switch");
    case Kind::Signal: return QStringLiteral("signal");
    case Kind::Track: return QStringLiteral("track");
    case Kind::Route: return QStringLiteral("route");
    case Kind::Station: return QStringLiteral("station");
    case Kind::Mode: return QStringLiteral("mode");
    case Kind::Byte: return QStringLiteral("byte");
    }
    return "kind-" + QString::number(unsigned(kind));
}

std::optional<Kind> kindFromKey(const QString& key)
{
    for (const Kind kind :
         {Kind::Switch, Kind::Signal, Kind::Track, Kind::Route, Kind::Station, Kind::Mode, Kind::Byte}) {
        if (key == keyOf(kind))
            return kind;
    }
    const auto unnamed = Kind(key.section('-', 1).toUShort() & 0xFF);
    return key == keyOf(unnamed) ? std::optional(unnamed) : std::nullopt;
}

QString keyOf(ElementId id)
{
    return id.kind == Kind::Mode ? keyOf(id.kind) : keyOf(id.kind) + '/' + QString::number(id.number);
}

std::optional<ElementId> elementFromKey(const QString& key)
{
    const auto kind = kindFromKey(key.section('/', 0, 0));
    if (!kind)
        return std::nullopt;
    const ElementId id{*kind, key.section('/', 1).toUShort()};
    return keyOf(id) == key ? std::optional(id) : std::nullopt;
}

QString keyOf(Mode mode)
{
    return EnumKeys<Mode, 3>{{"local", "ctc", "automatic"}}.key(mode);
}

QString keyOf(SwitchState state)
{
    return EnumKeys<SwitchState, 7>{
        {"normal", "reverse", "moving-to-normal", "moving-to-reverse", "undetected", "invalid", "fault"}}
        .key(state);
}

QString keyOf(Aspect shown)
{
    return EnumKeys<Aspect, 3>{{"stop", "caution", "proceed"}}.key(shown);
}

QString keyOf(TrackState state)
{
    return EnumKeys<TrackState, 4>{{"clear", "route-locked", "occupied", "fault"}}.key(state);
}

QString keyOf(RouteState state)
{
    return EnumKeys<RouteState, 4>{{"idle", "requested", "set", "releasing"}}.key(state);
}

QString stateKey(Kind kind, Meanings bits)
{
    switch (kind) {
    case Kind::Switch: return keyOf(switchState(bits));
    case Kind::Signal: return keyOf(aspect(bits));
    case Kind::Track: return keyOf(trackState(bits));
    case Kind::Route: return keyOf(routeState(bits));
    default: return {};
    }
}

QString describe(Kind kind)
{
    switch (kind) {
    case Kind::Switch: return EisText::tr("Switch");
    case Kind::Signal: return EisText::tr("Signal");
    case Kind::Track: return EisText::tr("Track");
    case Kind::Route: return EisText::tr("Route");
    case Kind::Station: return EisText::tr("Station");
    case Kind::Mode: return EisText::tr("Operating mode");
    case Kind::Byte: return EisText::tr("Byte");
    }
    return EisText::tr("Kind %1").arg(unsigned(kind));
}

QString describe(Mode mode)
{
    switch (mode) {
    case Mode::Local: return EisText::tr("Local");
    case Mode::Ctc: return EisText::tr("CTC");
    case Mode::Automatic: break;
    }
    return EisText::tr("Automatic");
}

QString describe(SwitchState state)
{
    switch (state) {
    case SwitchState::Normal: return EisText::tr("normal");
    case SwitchState::Reverse: return EisText::tr("reverse");
    case SwitchState::MovingToNormal: return EisText::tr("moving to normal");
    case SwitchState::MovingToReverse: return EisText::tr("moving to reverse");
    case SwitchState::Undetected: return EisText::tr("out of correspondence");
    case SwitchState::Invalid: return EisText::tr("invalid");
    case SwitchState::Fault: break;
    }
    return EisText::tr("failed");
}

QString describe(Aspect shown)
{
    switch (shown) {
    case Aspect::Stop: return EisText::tr("stop");
    case Aspect::Caution: return EisText::tr("caution");
    case Aspect::Proceed: break;
    }
    return EisText::tr("proceed");
}

QString describe(TrackState state)
{
    switch (state) {
    case TrackState::Clear: return EisText::tr("clear");
    case TrackState::RouteLocked: return EisText::tr("route locked");
    case TrackState::Occupied: return EisText::tr("occupied");
    case TrackState::Fault: break;
    }
    return EisText::tr("failed");
}

QString describe(RouteState state)
{
    switch (state) {
    case RouteState::Idle: return EisText::tr("not set");
    case RouteState::Requested: return EisText::tr("requested");
    case RouteState::Set: return EisText::tr("set");
    case RouteState::Releasing: break;
    }
    return EisText::tr("releasing");
}

QString describeState(Kind kind, Meanings bits)
{
    QStringList words;
    switch (kind) {
    case Kind::Switch: words << describe(switchState(bits)); break;
    case Kind::Signal: words << describe(aspect(bits)); break;
    case Kind::Track: words << describe(trackState(bits)); break;
    case Kind::Route: words << describe(routeState(bits)); break;
    default: break;
    }
    if (bits.has(Meaning::Locked))
        words << EisText::tr("locked");
    if (bits.has(Meaning::LampFault))
        words << EisText::tr("lamp fault");
    if (bits.has(Meaning::ApproachLocked))
        words << EisText::tr("approach locked");
    if (bits.has(Meaning::Held))
        words << EisText::tr("held at stop");
    return words.join(", ");
}

} // namespace fieldwatch::eis
