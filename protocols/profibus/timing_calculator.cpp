#include "protocols/profibus/timing_calculator.h"

#include "protocols/profibus/profibus_text.h"

#include <QJsonObject>

namespace fieldwatch::profibus {

namespace {

QJsonObject calculateTiming(const Settings& inputs)
{
    BusParameters bus = presetParameters(inputs.text("preset"), inputs.integer("baud"));
    for (const TimingInput& input : timingInputs()) {
        const SettingSpec number{.key = input.key, .kind = SettingKind::Real, .maximum = 1e7};
        if (inputs.text(input.key) != u"preset")
            bus.*input.member = number.normalised(inputs.text(input.key)).toDouble();
    }
    const auto address = Address(inputs.integer("address"));
    QJsonObject results{{"baud", bus.baud},
                        {"t_sl_ms", toMilliseconds(bus.toDuration(bus.slotTime()))},
                        {"t_to_ms", toMilliseconds(bus.toDuration(bus.timeout(address)))}};
    for (const TimingResult& result : timingResults(bus, address))
        results[result.key] = result.value;
    return results;
}

} // namespace

std::vector<TimingInput> timingInputs()
{
    return {{"t-td", &BusParameters::lineDelay, ProfibusText::tr("Line delay")},
            {"t-set", &BusParameters::setupTime, ProfibusText::tr("Set-up time")},
            {"t-qui", &BusParameters::quietTime, ProfibusText::tr("Transmitter fall time")},
            {"min-t-sdr", &BusParameters::minResponseDelay, ProfibusText::tr("Minimum response delay")},
            {"max-t-sdr", &BusParameters::maxResponseDelay, ProfibusText::tr("Maximum response delay")},
            {"t-sdi", &BusParameters::initiatorDelay, ProfibusText::tr("Initiator delay")},
            {"t-sl", &BusParameters::wantedSlotTime, ProfibusText::tr("Slot time, at least")}};
}

std::vector<TimingResult> timingResults(const BusParameters& bus, Address address)
{
    return {{"t_syn", "T_SYN", ProfibusText::tr("Idle time before a request"), syncTime},
            {"t_syni", "T_SYNI", ProfibusText::tr("Longest time with no idle line"), syncInterval},
            {"t_td", "T_TD", ProfibusText::tr("Line delay"), bus.lineDelay},
            {"t_set", "T_SET", ProfibusText::tr("Set-up time"), bus.setupTime},
            {"t_qui", "T_QUI", ProfibusText::tr("Transmitter fall time"), bus.quietTime},
            {"min_t_sdr", "min T_SDR", ProfibusText::tr("Minimum response delay"), bus.minResponseDelay},
            {"max_t_sdr", "max T_SDR", ProfibusText::tr("Maximum response delay"), bus.maxResponseDelay},
            {"t_sm", "T_SM", ProfibusText::tr("Safety margin"), bus.safetyMargin()},
            {"t_id1", "T_ID1", ProfibusText::tr("Idle time after a reply or token"), bus.idleAfterReply()},
            {"t_id2", "T_ID2", ProfibusText::tr("Idle time after an SDN"), bus.idleAfterSend()},
            {"t_sl1", "T_SL1", ProfibusText::tr("Wait for a reply"), bus.slotForReply()},
            {"t_sl2", "T_SL2", ProfibusText::tr("Wait after passing the token"), bus.slotForToken()},
            {"t_sl", "T_SL", ProfibusText::tr("Slot time"), bus.slotTime()},
            {"t_to", "T_TO", ProfibusText::tr("Silence before claiming the token"), bus.timeout(address)},
            {"t_tr", "T_TR", ProfibusText::tr("Target rotation time"), bus.targetRotation()}};
}

BusParameters presetParameters(const QString& preset, int baud)
{
    return preset == u"paper"         ? BusParameters::paperBoard(baud)
           : preset == u"usb-adapter" ? BusParameters::usbAdapter(baud)
                                      : BusParameters::standard(baud);
}

std::vector<SettingChoice> presetChoices()
{
    return {{"standard", ProfibusText::tr("DP defaults")},
            {"usb-adapter", ProfibusText::tr("PC with a USB adapter")},
            {"paper", ProfibusText::tr("The paper's 33 MHz board")}};
}

Calculator timingCalculator()
{
    std::vector<SettingSpec> inputs{
        {"baud", ProfibusText::tr("Baud rate"), SettingKind::Integer, {}, 300, 12'000'000, "bit/s"},
        {.key = "preset",
         .label = ProfibusText::tr("Preset"),
         .kind = SettingKind::Choice,
         .defaultValue = "standard",
         .choices = presetChoices()},
        {"address", ProfibusText::tr("The master's address"), SettingKind::Integer, "1", 0,
         deliveryAddress - 1}};
    for (const TimingInput& input : timingInputs())
        inputs.push_back({.key = input.key,
                          .label = input.label,
                          .defaultValue = "preset",
                          .help = ProfibusText::tr("In bit times, in place of the preset's value.")});
    return {"profibus-timing", ProfibusText::tr("PROFIBUS idle, slot and time-out times, in bit times"),
            inputs, calculateTiming};
}

} // namespace fieldwatch::profibus
