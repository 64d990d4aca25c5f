#include "protocols/eis/control_desk.h"

#include "protocols/core/error.h"
#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

namespace {

ElementId stationElement(const StationMonitor& monitor)
{
    const Profile& profile = *monitor.profile();
    const ElementId own{Kind::Station, profile.stationNumber};
    if (monitor.image().find(own))
        return own;
    for (const Indication& indication : monitor.image().all()) {
        if (indication.id.kind == Kind::Station)
            return indication.id;
    }
    for (const Element& element : profile.station.elements) {
        if (element.id.kind == Kind::Station)
            return element.id;
    }
    return own;
}

/// "Switch 21: normal, locked." if the element shows one of `obstacles`.
QString obstacleAt(ElementId id, std::initializer_list<Meaning> obstacles, const StationMonitor& monitor)
{
    const Meanings bits = monitor.image().current(id).value_or(Meanings());
    if (std::ranges::none_of(obstacles, [bits](Meaning each) { return bits.has(each); }))
        return {};
    return EisText::tr("%1: %2.").arg(monitor.profile()->station.titleOf(id), describeState(id.kind, bits));
}

QString obstacleToThrow(Lie lie, const StationMonitor& monitor)
{
    const ElementId id{Kind::Switch, lie.number};
    if (detectedPosition(monitor.image().current(id).value_or(Meanings())) == lie.position)
        return {};
    QString obstacle = obstacleAt(id, {Meaning::Locked, Meaning::Failed}, monitor);
    for (const Piece& piece : monitor.profile()->station.pieces) {
        if (obstacle.isEmpty() && piece.element() == id && piece.track)
            obstacle = obstacleAt({Kind::Track, *piece.track}, {Meaning::Occupied}, monitor);
    }
    return obstacle;
}

QString obstacleToRoute(ElementNumber route, const StationMonitor& monitor)
{
    const RoutePath* path = monitor.profile()->plan.path(route);
    if (!path)
        return {};
    // A route that is being set has locked its tracks itself.
    const bool isOwn = routeState(monitor.image().current({Kind::Route, route}).value_or(Meanings())) ==
                       RouteState::Requested;
    QStringList obstacles;
    for (const ElementNumber track : path->tracks)
        obstacles << obstacleAt(
            {Kind::Track, track},
            {Meaning::Occupied, Meaning::TrackFault, isOwn ? Meaning::Occupied : Meaning::RouteLocked},
            monitor);
    for (const Lie& lie : path->lies)
        obstacles << obstacleToThrow(lie, monitor);
    obstacles.removeAll(QString());
    return obstacles.value(0);
}

} // namespace

bool isIndicated(const Operation& operation, const StationImage& image)
{
    using enum Meaning;
    const auto bits = image.current(operation.id);
    switch (operation.action) {
    case ToNormal: return bits && detectedPosition(*bits) == Position::Normal;
    case ToReverse: return bits && detectedPosition(*bits) == Position::Reverse;
    case Hold: return bits && bits->has(Held);
    case Release: return bits && !bits->has(Held);
    case SetRoute: return bits && routeState(*bits) == RouteState::Set;
    case CancelRoute: return bits && !bits->has(Set) && !bits->has(Requested);
    case AskLocal: return image.mode() == Mode::Local;
    case AskAutomatic: return image.mode() == Mode::Automatic;
    default: return image.mode() == Mode::Ctc;
    }
}

QString obstacleTo(const Operation& operation, const StationMonitor& monitor)
{
    if (isIndicated(operation, monitor.image()))
        return {};
    const bool isRemote = operation.id.kind != Kind::Station || operation.action == Meaning::AskAutomatic;
    if (isRemote && monitor.image().mode() == Mode::Local)
        return EisText::tr("The station is in local mode.");
    switch (operation.action) {
    case Meaning::ToNormal: return obstacleToThrow({operation.id.number, Position::Normal}, monitor);
    case Meaning::ToReverse: return obstacleToThrow({operation.id.number, Position::Reverse}, monitor);
    case Meaning::SetRoute: return obstacleToRoute(operation.id.number, monitor);
    default: return {};
    }
}

ControlDesk::ControlDesk(const StationMonitor& monitor) : m_monitor(monitor), m_profile(*monitor.profile()) {}

Control ControlDesk::prepare(const Command& command) const
{
    Control control = parseControl(command);
    if (auto* operation = std::get_if<Operation>(&control)) {
        if (operation->id.kind == Kind::Station)
            operation->id = stationElement(m_monitor);
        if (recordOf(*operation).bits == 0)
            throw Error(EisText::tr("The setting %1 has no bit for \"%2\".")
                            .arg(BitTable::settingKey(operation->id.kind, BitUse::Controls),
                                 keyOf(operation->action)));
    }
    return control;
}

void ControlDesk::enqueue(CommandId id, const Control& control)
{
    if (m_queue.size() >= longestQueue)
        throw Error(EisText::tr("Too many controls are waiting for the line."));
    m_queue.push_back({id, control});
}

Control ControlDesk::dispatch()
{
    const Waiting& next = m_onItsWay.emplace(m_queue.front());
    m_queue.pop_front();
    return next.control;
}

void ControlDesk::delivered(Time now, TalkerOutput& output)
{
    const auto arrived = std::exchange(m_onItsWay, std::nullopt);
    if (!arrived || !arrived->id)
        return;
    const CommandId id = *arrived->id;
    const auto* operation = std::get_if<Operation>(&arrived->control);
    if (operation)
        m_accepted.push_back({id, *operation, now + m_profile.controlTimeout, routeStateOf(operation->id)});
    output.report({id, operation ? Stage::Accepted : Stage::Done});
}

void ControlDesk::refused(const QString& reason, TalkerOutput& output)
{
    if (const auto sent = std::exchange(m_onItsWay, std::nullopt); sent && sent->id)
        output.report({*sent->id, Stage::Refused, reason});
}

void ControlDesk::review(TalkerOutput& output)
{
    std::erase_if(m_accepted, [&](const Accepted& control) {
        // A waiting train can enter a route between two polls, so that it is never seen as set.
        const bool wasTaken = control.operation.action == Meaning::SetRoute &&
                              control.routeBefore != RouteState::Releasing &&
                              routeStateOf(control.operation.id) == RouteState::Releasing;
        const bool indicated = wasTaken || isIndicated(control.operation, m_monitor.image());
        if (indicated)
            output.report({control.id, Stage::Indicated});
        return indicated;
    });
    if (m_profile.firstTrainNumber > 0)
        numberArrivingTrains();
}

void ControlDesk::advance(Time now, TalkerOutput& output)
{
    while (!m_accepted.empty() && m_accepted.front().due <= now) {
        const Accepted late = m_accepted.front();
        m_accepted.pop_front();
        const QString detail = EisText::tr("The interlocking took the control but did not indicate it.");
        const QString obstacle = obstacleTo(late.operation, m_monitor);
        output.report({late.id, Stage::TimedOut, obstacle.isEmpty() ? detail : obstacle + ' ' + detail});
    }
}

void ControlDesk::abandon(TalkerOutput& output)
{
    const QString unknown = EisText::tr("The link failed, so the outcome is unknown.");
    if (const auto sent = std::exchange(m_onItsWay, std::nullopt); sent && sent->id)
        output.report({*sent->id, Stage::TimedOut, unknown});
    for (const Accepted& control : std::exchange(m_accepted, {}))
        output.report({control.id, Stage::TimedOut, unknown});
    for (const Waiting& waiting : std::exchange(m_queue, {})) {
        if (waiting.id)
            output.report(
                {*waiting.id, Stage::Refused, EisText::tr("The link failed before this was sent.")});
    }
}

RouteState ControlDesk::routeStateOf(ElementId id) const
{
    return routeState(m_monitor.image().current(id).value_or(Meanings()));
}

Record ControlDesk::recordOf(const Operation& operation) const
{
    return {operation.id,
            m_profile.bits.row(operation.id.kind, BitUse::Controls).write(Meanings().set(operation.action))};
}

QDateTime ControlDesk::stationTime(Time now) const
{
    return QDateTime::fromSecsSinceEpoch(
        std::chrono::floor<std::chrono::seconds>(now).time_since_epoch().count(), m_profile.timeZone);
}

// Trains that run to the right get the first number and every second one after it, the others those between.
void ControlDesk::numberArrivingTrains()
{
    constexpr int trainsBeforeRepeat = 400;
    const auto bitsOf = [this](ElementNumber track) {
        return m_monitor.image().current({Kind::Track, track}).value_or(Meanings());
    };
    for (const LineEntry& entry : m_profile.plan.entries()) {
        const ElementNumber track = entry.rail->track.value_or(0);
        if (trackState(bitsOf(track)) != TrackState::Occupied) {
            m_occupiedEntries.erase(track);
            continue;
        }
        const bool isLeaving = bitsOf(track).has(Meaning::RouteLocked);
        if (!m_occupiedEntries.insert(track).second || isLeaving || m_monitor.trainNumbers().contains(track))
            continue;
        const int count = m_trainsNumbered[entry.heading]++ % trainsBeforeRepeat;
        const int number = m_profile.firstTrainNumber + 2 * count + (entry.heading == Heading::Left ? 1 : 0);
        m_queue.push_back({std::nullopt, TrainNumber{track, QString::number(number)}});
    }
}

} // namespace fieldwatch::eis
