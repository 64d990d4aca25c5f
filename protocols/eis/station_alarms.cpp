#include "protocols/eis/station_alarms.h"

#include "protocols/eis/eis_text.h"

#include <algorithm>

namespace fieldwatch::eis {

namespace {

struct TroubleRule {
    Trouble trouble;
    Kind kind;
    const char* key;
    Priority priority;
    const char* text;
};

constexpr std::array troubleRules{
    TroubleRule{Trouble::Invalid, Kind::Switch, "invalid", Priority::High,
                QT_TRANSLATE_NOOP("EisText", "%1 indicates normal and reverse at once")},
    TroubleRule{Trouble::SwitchFault, Kind::Switch, "fault", Priority::High,
                QT_TRANSLATE_NOOP("EisText", "%1 has failed")},
    TroubleRule{Trouble::Undetected, Kind::Switch, "undetected", Priority::High,
                QT_TRANSLATE_NOOP("EisText", "%1 is detected in neither position")},
    TroubleRule{Trouble::LampFault, Kind::Signal, "lamp-fault", Priority::Medium,
                QT_TRANSLATE_NOOP("EisText", "%1 has a lamp fault")},
    TroubleRule{Trouble::TrackFault, Kind::Track, "fault", Priority::High,
                QT_TRANSLATE_NOOP("EisText", "%1 has failed")},
    TroubleRule{Trouble::Channel1, Kind::Station, "channel-1", Priority::Medium,
                QT_TRANSLATE_NOOP("EisText", "%1: interlocking channel 1 has failed")},
    TroubleRule{Trouble::Channel2, Kind::Station, "channel-2", Priority::Medium,
                QT_TRANSLATE_NOOP("EisText", "%1: interlocking channel 2 has failed")},
    TroubleRule{Trouble::Power, Kind::Station, "power", Priority::High,
                QT_TRANSLATE_NOOP("EisText", "%1: the power supply has failed")},
    TroubleRule{Trouble::Crossing, Kind::Station, "crossing", Priority::High,
                QT_TRANSLATE_NOOP("EisText", "%1: level crossing fault")},
};

/// For Undetected, this is what starts the timer.
bool showsTrouble(Trouble trouble, Meanings bits, const BitRow& row)
{
    const auto lacks = [&](Meaning good) { return row.carries(good) && !bits.has(good); };
    switch (trouble) {
    case Trouble::Invalid: return switchState(bits) == SwitchState::Invalid;
    case Trouble::SwitchFault: return bits.has(Meaning::Failed);
    case Trouble::Undetected: return lacks(Meaning::Normal) && lacks(Meaning::Reverse);
    case Trouble::LampFault: return bits.has(Meaning::LampFault);
    case Trouble::TrackFault: return bits.has(Meaning::TrackFault);
    case Trouble::Channel1: return lacks(Meaning::Channel1Good);
    case Trouble::Channel2: return lacks(Meaning::Channel2Good);
    case Trouble::Power: return lacks(Meaning::PowerGood);
    case Trouble::Crossing: break;
    }
    return bits.has(Meaning::CrossingFault);
}

} // namespace

void StationAlarms::review(const Indication& indication, const Frame& frame, ConditionSink& conditions)
{
    const ElementId id = indication.id;
    for (const TroubleRule& rule : troubleRules) {
        if (rule.kind != id.kind)
            continue;
        const bool shown = showsTrouble(rule.trouble, indication.bits, m_profile->bits.row(id.kind));
        if (rule.trouble != Trouble::Undetected) {
            set(id, rule.trouble, shown, frame.time, frame.number, conditions);
        } else if (!shown) {
            m_detectionDue.erase(id);
            set(id, rule.trouble, false, frame.time, frame.number, conditions);
        } else if (frame.timed && !stands(id, rule.trouble)) {
            m_detectionDue.try_emplace(id, frame.time + m_profile->undetectedTime);
        }
    }
}

void StationAlarms::advance(Time now, const StationImage& image, ConditionSink& conditions)
{
    for (Time due = deadline(); due <= now && due != never; due = deadline()) {
        const auto overdue =
            std::ranges::find_if(m_detectionDue, [due](const auto& entry) { return entry.second == due; });
        set(overdue->first, Trouble::Undetected, true, due, image.find(overdue->first)->frame, conditions);
        m_detectionDue.erase(overdue);
    }
}

Time StationAlarms::deadline() const
{
    Time first = never;
    for (const auto& entry : m_detectionDue)
        first = std::min(first, entry.second);
    return first;
}

Presence StationAlarms::presence(const ConditionKey& key, const StationImage& image) const
{
    const auto id = elementFromKey(key.source);
    if (!id)
        return Presence::Absent;
    for (const TroubleRule& rule : troubleRules) {
        if (rule.kind != id->kind || key.kind != QLatin1StringView(rule.key))
            continue;
        if (stands(*id, rule.trouble))
            return Presence::Present;
        const auto bits = image.current(*id);
        return !bits || showsTrouble(rule.trouble, *bits, m_profile->bits.row(id->kind)) ? Presence::Unknown
                                                                                         : Presence::Absent;
    }
    return Presence::Absent;
}

void StationAlarms::set(ElementId id, Trouble trouble, bool present, Time time, FrameNumber frame,
                        ConditionSink& conditions)
{
    if (present ? !m_standing.insert({id, trouble}).second : m_standing.erase({id, trouble}) == 0)
        return;
    const TroubleRule& rule = troubleRules[std::size_t(trouble)];
    conditions.onCondition({time,
                            {Category::Equipment, keyOf(id), rule.key},
                            present ? Change::Raised : Change::Cleared,
                            rule.priority,
                            EisText::tr(rule.text).arg(m_profile->station.titleOf(id)),
                            frame});
}

} // namespace fieldwatch::eis
