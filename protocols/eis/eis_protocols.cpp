#include "protocols/eis/eis_protocols.h"

#include "protocols/core/framing_detection.h"
#include "protocols/core/setting_specs.h"
#include "protocols/eis/checklist.h"
#include "protocols/eis/control.h"
#include "protocols/eis/eis_text.h"
#include "protocols/eis/engines.h"
#include "protocols/eis/link/message.h"
#include "protocols/eis/profile.h"
#include "protocols/eis/simulation/fault.h"
#include "protocols/eis/station/element_list.h"
#include "protocols/eis/station/station_file.h"
#include "protocols/eis/type_a/telegram.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fieldwatch::eis {

namespace {

QJsonObject inspectElement(const Element& element, const Station& station, const TrackPlan& plan)
{
    QJsonObject object{{"point", keyOf(element.id)},
                       {"name", station.nameOf(element.id)},
                       {"offset", element.offset ? QJsonValue(*element.offset) : QJsonValue()}};
    if (element.entry && element.exit) {
        object["entry"] = keyOf(*element.entry);
        object["exit"] = keyOf(*element.exit);
    }
    if (const RoutePath* path = element.id.kind == Kind::Route ? plan.path(element.id.number) : nullptr) {
        QJsonArray tracks;
        for (const ElementNumber track : path->tracks)
            tracks.append(track);
        QJsonObject switches;
        for (const Lie& lie : path->lies)
            switches[QString::number(lie.number)] = lie.position == Position::Normal ? "normal" : "reverse";
        object["tracks"] = tracks;
        object["switches"] = switches;
    }
    return object;
}

QJsonObject inspectChecklist(const Checklist& checklist)
{
    QJsonArray ticks;
    for (const auto& [check, time] : checklist.ticks())
        ticks.append(QJsonObject{
            {"point", keyOf(check.id)}, {"bit", int(check.position)}, {"on", check.level}, {"time", time}});
    return {{"ticks", ticks}};
}

std::map<QString, QString> stationHelp()
{
    return {{"checklist", EisText::tr("Written when you tick off bits on the panel.")},
            {"station-number", EisText::tr("The number by which the interlocking knows this station.")},
            {"delta-s", EisText::tr("How long to wait for a reply before asking again.")},
            {"retries", EisText::tr("How often an unanswered message is sent again.")},
            {"delta-r", EisText::tr("A frame that is not complete by then is given up.")},
            {"poll-period", EisText::tr("How often the interlocking is asked for its indications.")},
            {"undetected-time", EisText::tr("Make it longer than the slowest switch takes to move.")},
            {"control-timeout", EisText::tr("A control that is not indicated by then has timed out.")},
            {"start-mode", EisText::tr("Only the simulator uses it.")},
            {"switch-time", EisText::tr("Only the simulator uses it.")},
            {"approach-time", EisText::tr("Only the simulator uses it.")},
            {"train-step", EisText::tr("Only the simulator uses it.")},
            {"indication-block", EisText::tr("The data block's number, as the interlocking is configured.")},
            {"control-block", EisText::tr("The data block's number, as the interlocking is configured.")},
            {"train-block", EisText::tr("The data block's number, as the interlocking is configured.")},
            {"clock-block", EisText::tr("The data block's number, as the interlocking is configured.")},
            {"character-timeout", EisText::tr("The longest pause between two characters of a block.")},
            {"acknowledge-timeout", EisText::tr("How long to wait for the other end's DLE.")},
            {"attempts", EisText::tr("How often a block is tried before it is given up.")},
            {"reaction-timeout", EisText::tr("How long to wait for the reaction to a command telegram.")}};
}

} // namespace

std::vector<SettingSpec> StationProtocol::settings() const
{
    std::vector<SettingSpec> all;
    for (const auto& group : {Profile::stationSpecs(), linkSettings(), Profile::supervisionSpecs(),
                              Profile::simulationSpecs(), BitTable::specs()})
        all.insert(all.end(), group.begin(), group.end());
    return withHelp(all, stationHelp());
}

std::vector<CommandSpec> StationProtocol::faults() const
{
    return faultSpecs();
}

std::vector<CommandSpec> StationProtocol::commands() const
{
    return controlSpecs();
}

std::vector<NamedScenario> StationProtocol::scenarios() const
{
    return faultScenarios();
}

bool StationProtocol::canInspect(const Attachment& file) const
{
    return looksLikeStation(file) || looksLikeElementList(file) || Checklist::looksLikeOne(file);
}

QJsonObject StationProtocol::inspect(const Attachment& file) const
{
    if (Checklist::looksLikeOne(file))
        return inspectChecklist(Checklist::read(file));
    const bool isStation = looksLikeStation(file) || file.name.endsWith(".json", Qt::CaseInsensitive);
    Settings attached;
    attached.attach(isStation ? "station" : "elements", {file});
    const Station station = stationOf(attached);
    const TrackPlan plan(station);
    QJsonArray elements;
    for (const Element& element : station.elements)
        elements.append(inspectElement(element, station, plan));
    return {{"station", station.name}, {"elements", elements}, {"pieces", qint64(station.pieces.size())}};
}

QString EisProtocol::title() const
{
    return EisText::tr("Railway interlocking (LDTS to EIS)");
}

std::optional<Detection> EisProtocol::detect(const std::vector<Bytes>& streams) const
{
    return detectFraming(usualFraming, streams);
}

std::vector<SettingSpec> EisProtocol::linkSettings() const
{
    return LinkRules::specs();
}

std::shared_ptr<const Engine> EisProtocol::makeEngine(const LinkSetup& setup) const
{
    return makeEisEngine(setup);
}

QString TypeAProtocol::title() const
{
    return EisText::tr("Railway interlocking, A type (3964R)");
}

std::vector<SettingSpec> TypeAProtocol::linkSettings() const
{
    return TypeARules::specs();
}

std::shared_ptr<const Engine> TypeAProtocol::makeEngine(const LinkSetup& setup) const
{
    return makeTypeAEngine(setup);
}

QString TypeBProtocol::title() const
{
    return EisText::tr("Railway interlocking, B type (9 bits)");
}

namespace {

std::map<QString, QString> typeBHelp()
{
    return {{"long-flag", EisText::tr("If long frames are cut wrongly, try the other choice.")},
            {"silence-time", EisText::tr("A line that is silent for this long raises one alarm.")}};
}

} // namespace

std::vector<SettingSpec> TypeBProtocol::settings() const
{
    return withHelp(
        {choiceSpec("long-flag", EisText::tr("A long frame has bit 7"),
                    {{"set", EisText::tr("at 1")}, {"clear", EisText::tr("at 0")}}),
         integerSpec("silence-time", EisText::tr("Alarm on a silent line after"), 5, 1, 3600, "s")},
        typeBHelp());
}

std::shared_ptr<const Engine> TypeBProtocol::makeEngine(const LinkSetup& setup) const
{
    return makeTypeBEngine(setup);
}

} // namespace fieldwatch::eis
