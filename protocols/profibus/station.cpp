#include "protocols/profibus/station.h"

#include "protocols/core/enum_keys.h"
#include "protocols/profibus/profibus_text.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

constexpr EnumKeys<StationKind, 3> stationKindKeys{{"unknown", "master", "slave"}};
constexpr EnumKeys<StationState, 13> stationStateKeys{
    {"unknown", "present", "in-ring", "waiting-to-join", "exchanging", "waiting-for-parameters", "starting",
     "parameter-fault", "configuration-fault", "diagnosis", "not-polled", "lost", "no-answer"}};

} // namespace

QString keyOf(StationKind kind)
{
    return stationKindKeys.key(kind);
}

QString keyOf(StationState state)
{
    return stationStateKeys.key(state);
}

QString describe(StationState state)
{
    switch (state) {
    case StationState::Unknown: return ProfibusText::tr("Not heard");
    case StationState::Present: return ProfibusText::tr("Present");
    case StationState::InRing: return ProfibusText::tr("In the ring");
    case StationState::WaitingToJoin: return ProfibusText::tr("Waiting to join");
    case StationState::Exchanging: return ProfibusText::tr("Exchanging data");
    case StationState::WaitingForParameters: return ProfibusText::tr("Waiting for parameters");
    case StationState::Starting: return ProfibusText::tr("Starting");
    case StationState::ParameterFault: return ProfibusText::tr("Parameter fault");
    case StationState::ConfigurationFault: return ProfibusText::tr("Configuration fault");
    case StationState::Diagnosis: return ProfibusText::tr("Diagnosis");
    case StationState::NotPolled: return ProfibusText::tr("No longer polled");
    case StationState::Lost: return ProfibusText::tr("Lost");
    case StationState::NoAnswer: return ProfibusText::tr("Never answered");
    }
    return {};
}

QString nameOf(const Station& station, const GsdLibrary& library)
{
    const QString name = (station.kind == StationKind::Master  ? ProfibusText::tr("Master %1")
                          : station.kind == StationKind::Slave ? ProfibusText::tr("Slave %1")
                                                               : ProfibusText::tr("Station %1"))
                             .arg(station.address);
    const Gsd* gsd = library.find(station.ident);
    return gsd ? name + " (" + gsd->model + ')' : name;
}

QString objectionTo(const SlaveParameters& parameters, const Gsd& gsd)
{
    if (parameters.sync && !gsd.supportsSync)
        return ProfibusText::tr("the master asks for Sync, which the device lacks");
    if (parameters.freeze && !gsd.supportsFreeze)
        return ProfibusText::tr("the master asks for Freeze, which the device lacks");
    if (parameters.user.size() < gsd.parameters.length)
        return ProfibusText::tr("the device needs at least %1 B of user parameters and got %2")
            .arg(gsd.parameters.length)
            .arg(parameters.user.size());
    for (const ParameterBlock::Entry& entry : gsd.parameters.entries) {
        if (!entry.parameter)
            continue;
        const std::int64_t value = entry.parameter->read(ByteView(parameters.user).subspan(entry.offset));
        if (!entry.parameter->allows(value))
            return ProfibusText::tr("\"%1\" is %2, which the GSD file does not allow")
                .arg(entry.parameter->name, QString::number(value));
    }
    return {};
}

QString parameterFaultCause(ByteView diagnosis, ByteView parameters, const Gsd* gsd)
{
    const auto head = parseDiagnosisHead(diagnosis);
    const auto sent = parseParameters(parameters);
    if (!head || !sent)
        return ProfibusText::tr("the parameters that it refused were not seen");
    if (sent->ident != head->ident)
        return ProfibusText::tr("the master expects ident number %1, but the device is %2")
            .arg(toIdentText(sent->ident), toIdentText(head->ident));
    if (QString cause = gsd ? objectionTo(*sent, *gsd) : QString(); !cause.isEmpty())
        return cause;
    if (head->has(DiagnosisFlag::NotSupported))
        return ProfibusText::tr(
            "the master asks for a function that the device lacks, such as Sync or Freeze");
    return ProfibusText::tr("the ident number is right, so the fault is in the %1 B of user parameters")
        .arg(sent->user.size());
}

QString configurationFaultCause(ByteView expected, ByteView actual)
{
    const auto spelt = [](ByteView configuration) {
        return toSpacedHex(configuration) + " (" + describe(ioSizeOf(configuration)) + ')';
    };
    if (expected.empty())
        return ProfibusText::tr("the configuration that it refused was not seen");
    if (actual.empty() || std::ranges::equal(expected, actual))
        return ProfibusText::tr("the master expects %1").arg(spelt(expected));
    return ProfibusText::tr("the master expects %1, but the device has %2")
        .arg(spelt(expected), spelt(actual));
}

} // namespace fieldwatch::profibus
