#include "protocols/fire/point_type.h"

#include "protocols/fire/fire_text.h"

namespace fieldwatch::fire {

const std::vector<TableChoice<PointType>>& pointTypeChoices()
{
    using enum PointType;
    static const std::vector<TableChoice<PointType>> choices{
        {Smoke, {"smoke", "smoke detector", "연기", "연기감지기", "연감지기", "광전식"}},
        {Heat, {"heat", "heat detector", "열", "열감지기", "차동식", "정온식"}},
        {Flame, {"flame", "flame detector", "불꽃", "불꽃감지기"}},
        {Detector, {"detector", "input", "감지기", "입력"}},
        {CallPoint, {"call-point", "manual call point", "mcp", "pull station", "발신기", "수동발신기"}},
        {WaterFlow, {"water-flow", "flow", "flow switch", "sprinkler", "유수검지", "알람밸브", "스프링클러"}},
        {Feedback, {"feedback", "확인", "동작확인", "기동확인", "설비확인"}},
        {Tamper, {"tamper", "tamper switch", "탬퍼", "탬퍼스위치", "템퍼", "템퍼스위치"}},
        {Bell, {"bell", "zone bell", "경종", "지구경종"}},
        {Siren, {"siren", "sounder", "사이렌"}},
        {Strobe, {"strobe", "beacon", "시각경보기", "시각경보"}},
        {Broadcast, {"broadcast", "비상방송", "방송"}},
        {Shutter, {"shutter", "fire shutter", "방화셔터", "셔터"}},
        {Door, {"door", "fire door", "방화문"}},
        {SmokeControl, {"smoke-control", "damper", "fan", "제연", "댐퍼", "제연댐퍼", "제연팬"}},
        {Pump, {"pump", "펌프", "소화펌프"}},
        {Release, {"release", "solenoid", "suppression", "소화설비", "솔레노이드", "방출"}},
        {ExitLight, {"exit-light", "유도등"}},
        {Relay, {"relay", "output", "릴레이", "출력"}},
    };
    return choices;
}

QString keyOf(PointType type)
{
    return pointTypeChoices().at(std::size_t(type)).spellings.front();
}

OutputGroup groupOf(PointType type)
{
    switch (type) {
    case PointType::Bell:
    case PointType::Siren:
    case PointType::Strobe: return OutputGroup::Sounders;
    case PointType::Broadcast: return OutputGroup::Broadcast;
    case PointType::Shutter:
    case PointType::Door: return OutputGroup::Shutters;
    case PointType::SmokeControl: return OutputGroup::SmokeControl;
    case PointType::Pump: return OutputGroup::Pumps;
    case PointType::Release: return OutputGroup::Release;
    default: return OutputGroup::Other;
    }
}

QString labelOf(PointType type)
{
    switch (type) {
    case PointType::Smoke: return FireText::tr("Smoke detector");
    case PointType::Heat: return FireText::tr("Heat detector");
    case PointType::Flame: return FireText::tr("Flame detector");
    case PointType::Detector: return FireText::tr("Detector");
    case PointType::CallPoint: return FireText::tr("Call point");
    case PointType::WaterFlow: return FireText::tr("Water flow");
    case PointType::Feedback: return FireText::tr("Feedback");
    case PointType::Tamper: return FireText::tr("Tamper switch");
    case PointType::Bell: return FireText::tr("Bell");
    case PointType::Siren: return FireText::tr("Siren");
    case PointType::Strobe: return FireText::tr("Strobe");
    case PointType::Broadcast: return FireText::tr("Broadcast");
    case PointType::Shutter: return FireText::tr("Fire shutter");
    case PointType::Door: return FireText::tr("Fire door");
    case PointType::SmokeControl: return FireText::tr("Smoke control");
    case PointType::Pump: return FireText::tr("Pump");
    case PointType::Release: return FireText::tr("Suppression release");
    case PointType::ExitLight: return FireText::tr("Exit light");
    case PointType::Relay: break;
    }
    return FireText::tr("Relay");
}

QString labelOf(OutputGroup group)
{
    switch (group) {
    case OutputGroup::Sounders: return FireText::tr("Bells, sirens and strobes");
    case OutputGroup::Broadcast: return labelOf(PointType::Broadcast);
    case OutputGroup::Shutters: return FireText::tr("Shutters and doors");
    case OutputGroup::SmokeControl: return labelOf(PointType::SmokeControl);
    case OutputGroup::Pumps: return FireText::tr("Pumps");
    case OutputGroup::Release: return labelOf(PointType::Release);
    case OutputGroup::Other: break;
    }
    return FireText::tr("Exit lights and relays");
}

} // namespace fieldwatch::fire
