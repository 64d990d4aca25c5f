#include "protocols/eis/station_monitor.h"

#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

namespace {

ConditionKey linkKey(const char* kind)
{
    return {Category::Communication, "link", kind};
}

QString modeKey(const Indication* indication)
{
    if (!indication)
        return "unknown";
    const auto mode = modeFromByte(indication->byte);
    return mode ? keyOf(*mode) : "invalid";
}

void addPoints(const Indication& indication, const BitRow& row, std::vector<Point>& points)
{
    const QString name = keyOf(indication.id);
    if (const QString state = stateKey(indication.id.kind, indication.bits); !state.isEmpty())
        points.push_back({name, state});
    points.push_back({name + "/byte", std::int64_t(indication.byte)});
    for (std::size_t position = 0; position < bitsPerElement; ++position) {
        if (!row.bits[position].name.isEmpty())
            points.push_back({name + '/' + row.bits[position].name, bitIsOn(indication.byte, position)});
    }
}

void addPoints(const LinkCounters& counters, std::vector<Point>& points)
{
    points.insert(points.end(), {{"link/replies", counters.replies},
                                 {"link/retransmissions", counters.retransmissions},
                                 {"link/naks", counters.naks},
                                 {"link/rejected", counters.rejected},
                                 {"link/failures", counters.failures}});
}

} // namespace

StationMonitor::StationMonitor(SharedProfile profile, Duration patience)
    : m_profile(std::move(profile)), m_patience(patience), m_alarms(m_profile)
{
}

void StationMonitor::onFrame(const Frame& frame, ConditionSink& conditions)
{
    if (frame.timed && m_silenceDue == never && m_contact == Contact::Unknown)
        m_silenceDue = frame.time + m_patience;
    if (frame.ok())
        read(frame, conditions);
    else
        ++m_counters.rejected;
}

void StationMonitor::advance(Time now, ConditionSink& conditions)
{
    m_alarms.advance(std::min(now, m_silenceDue), m_image, conditions);
    if (m_silenceDue <= now && m_silenceDue != never)
        noteFailure(m_silenceDue, 0, conditions);
}

void StationMonitor::onLinkUp(Time now, ConditionSink& /*conditions*/)
{
    m_silenceDue = now + m_patience;
    forgetExchange();
}

void StationMonitor::onLinkDown(Time /*now*/, ConditionSink& /*conditions*/)
{
    loseContact();
    forgetExchange();
}

void StationMonitor::loseContact()
{
    m_contact = Contact::Lost;
    m_silenceDue = never;
    m_image.markStale();
    m_alarms.stopTimers();
}

void StationMonitor::noteAnswer(const Frame& frame, ConditionSink& conditions)
{
    ++m_counters.replies;
    m_contact = Contact::Live;
    if (frame.timed) {
        m_lastHeard = frame.time;
        m_silenceDue = frame.time + m_patience;
    }
    setSilent(false, frame.time, frame.number, conditions);
}

void StationMonitor::noteFailure(Time time, FrameNumber frame, ConditionSink& conditions,
                                 const QString& cause)
{
    const QString silence = m_profile->role == Role::Simulator
                                ? EisText::tr("No exchange with the LDTS succeeds")
                                : EisText::tr("The interlocking does not answer");
    if (!m_silent)
        m_failureText = cause.isEmpty() ? silence : cause;
    loseContact();
    setSilent(true, time, frame, conditions);
}

void StationMonitor::setSilent(bool silent, Time time, FrameNumber frame, ConditionSink& conditions)
{
    if (std::exchange(m_silent, silent) == silent)
        return;
    m_counters.failures += silent ? 1 : 0;
    conditions.onCondition({time, linkKey("silent"), silent ? Change::Raised : Change::Cleared,
                            Priority::High, m_failureText, frame});
}

void StationMonitor::noteMissedReply(bool missed, const Frame& frame, ConditionSink& conditions)
{
    m_hadFullImage = m_hadFullImage || !missed;
    if (std::exchange(m_missedReply, missed) == missed)
        return;
    conditions.onCondition(
        {frame.time, linkKey("missed-reply"), missed ? Change::Raised : Change::Cleared, Priority::Low,
         EisText::tr("A reply was missed, so indications may be out of date until the next full image"),
         frame.number});
}

void StationMonitor::noteIndications(const std::vector<Record>& records, const Frame& frame,
                                     ConditionSink& conditions)
{
    const QString modeBefore = modeKey(m_image.find(modeElement));
    Movements movements;
    for (const Record& record : records) {
        const Indication* before = m_image.find(record.id);
        const bool wasKnownClear = before && !before->bits.has(Meaning::Occupied);
        const bool wasOccupied = before && !wasKnownClear;
        const Indication* indication = m_image.take(record, m_profile->bits, frame);
        if (!indication) {
            if (!std::exchange(m_overflowed, true))
                conditions.onCondition(
                    {frame.time, linkKey("overflow"), Change::Noted, Priority::Low,
                     EisText::tr("More than %1 elements were reported. The rest are not shown.")
                         .arg(Station::mostElements),
                     frame.number});
            continue;
        }
        m_alarms.review(*indication, frame, conditions);
        if (wasKnownClear && trackState(indication->bits) == TrackState::Occupied)
            movements.entered.push_back(record.id.number);
        if (wasOccupied && !indication->bits.has(Meaning::Occupied))
            movements.left.push_back(record.id.number);
    }
    m_describer.step(movements, m_image, m_profile->plan);
    if (const auto mode = m_image.mode(); mode && keyOf(*mode) != modeBefore) {
        conditions.onCondition({frame.time,
                                {Category::Equipment, keyOf(modeElement), "mode"},
                                Change::Noted,
                                Priority::Low,
                                EisText::tr("Operating mode: %1").arg(describe(*mode)),
                                frame.number});
    }
}

// A master's own controls are journalled with the operator's name.
void StationMonitor::noteControl(Record record, const Frame& frame, ConditionSink& conditions)
{
    if (m_profile->role == Role::Master)
        return;
    const Meanings actions = m_profile->bits.row(record.id.kind, BitUse::Controls).read(record.bits);
    for (const Meaning action : meaningsOf(record.id.kind, BitUse::Controls)) {
        if (!actions.has(action))
            continue;
        const CommandInfo info = describe(Operation{record.id, action}, m_profile->station);
        conditions.onCondition({frame.time,
                                {Category::Operator, info.source, "control"},
                                Change::Noted,
                                Priority::Low,
                                EisText::tr("Control from the LDTS: %1").arg(info.text),
                                frame.number});
    }
}

std::vector<Point> StationMonitor::points() const
{
    std::vector<Point> points{{keyOf(modeElement), modeKey(m_image.find(modeElement))}};
    for (const Indication& indication : m_image.all()) {
        if (indication.id != modeElement)
            addPoints(indication, m_profile->bits.row(indication.id.kind), points);
    }
    for (const Element& element : m_profile->station.elements) {
        if (!m_image.find(element.id) && !stateKey(element.id.kind, {}).isEmpty())
            points.push_back({keyOf(element.id), QString("unknown")});
    }
    for (const auto& [track, number] : trainNumbers())
        points.push_back({keyOf(ElementId{Kind::Track, track}) + "/train", number});
    addPoints(m_counters, points);
    return points;
}

Value StationMonitor::point(const QString& name) const
{
    std::vector<Point> candidates;
    const auto id = elementFromKey(name.section('/', 0, 1));
    if (id == modeElement)
        return modeKey(m_image.find(modeElement));
    if (!id) {
        addPoints(m_counters, candidates);
    } else if (id->kind == Kind::Track && name.endsWith(u"/train") && trainNumbers().contains(id->number)) {
        return trainNumbers().at(id->number);
    } else if (const Indication* indication = m_image.find(*id)) {
        addPoints(*indication, m_profile->bits.row(id->kind), candidates);
    } else if (m_profile->station.find(*id) && !stateKey(id->kind, {}).isEmpty()) {
        candidates.push_back({keyOf(*id), QString("unknown")});
    }
    const auto found = std::ranges::find(candidates, name, &Point::name);
    return found == candidates.end() ? Value() : found->value;
}

QString StationMonitor::headline() const
{
    if (m_contact != Contact::Live)
        return m_silent ? m_failureText : QString();
    // Bytes without names say nothing of routes and tracks, so none may be called clear.
    const auto unnamed = [](const Indication& indication) { return indication.id.kind == Kind::Byte; };
    if (!m_image.all().empty() && std::ranges::all_of(m_image.all(), unnamed))
        return EisText::tr("%1 bytes, which no element list names").arg(m_image.all().size());
    int routes = 0;
    int occupied = 0;
    for (const Indication& indication : m_image.all()) {
        routes += indication.fresh && routeState(indication.bits) != RouteState::Idle ? 1 : 0;
        occupied += indication.fresh && indication.bits.has(Meaning::Occupied) ? 1 : 0;
    }
    const auto mode = m_image.mode();
    return EisText::tr("Mode: %1, routes set: %2, tracks occupied: %3")
        .arg(mode ? describe(*mode) : EisText::tr("unknown"), QString::number(routes),
             QString::number(occupied));
}

Presence StationMonitor::presence(const ConditionKey& key) const
{
    if (key == linkKey("silent"))
        return m_silent                     ? Presence::Present
               : m_contact == Contact::Live ? Presence::Absent
                                            : Presence::Unknown;
    if (key == linkKey("missed-reply"))
        return m_missedReply ? Presence::Present : m_hadFullImage ? Presence::Absent : Presence::Unknown;
    return m_alarms.presence(key, m_image);
}

} // namespace fieldwatch::eis
