#include "protocols/fire/installation.h"

#include "protocols/core/setting_specs.h"
#include "protocols/fire/fire_text.h"

#include <algorithm>
#include <numeric>

namespace fieldwatch::fire {

namespace {

constexpr EnumKeys<LoopChecksum, 3> loopChecksumKeys{{"one-byte", "two-high-first", "two-low-first"}};

std::vector<SettingSpec> siteSpecs(Tier tier)
{
    const SettingSpec points{
        .key = "points",
        .label = FireText::tr("Point list"),
        .kind = SettingKind::File,
        .suffixes = {"csv", "tsv", "txt"},
        .help = FireText::tr(
            "A table with the columns panel, transponder, channel, type, name, floor and zone.")};
    if (tier == Tier::Loop) {
        return {
            integerSpec("panel", FireText::tr("Panel of this loop"), 1, 1, mostPanels, {}, SettingUse::Always,
                        FireText::tr("Chooses the rows of the point list that apply.")),
            integerSpec(
                "transponders", FireText::tr("Transponders"), 0, 0, mostTransponders, {}, SettingUse::Always,
                FireText::tr(
                    "Addresses from 1 to this are expected. 0 takes them from the point list, or else searches the loop.")),
            points};
    }
    return {
        integerSpec("panels", FireText::tr("Loop panels"), mostPanels, 1, mostPanels, {}, SettingUse::Always,
                    FireText::tr("Panels from 1 to this are supervised.")),
        integerSpec("transponders", FireText::tr("Transponders per panel"), 0, 0, mostTransponders, {},
                    SettingUse::Simulator, FireText::tr("0 takes them from the point list, or else 127.")),
        points,
        {.key = "rules",
         .label = FireText::tr("Cause and effect"),
         .kind = SettingKind::File,
         .suffixes = {"csv", "tsv", "txt"},
         .use = SettingUse::Master,
         .help = FireText::tr(
             "A table of rules with the columns when, zone, outputs, output zone and name. Without it no output is driven.")},
        {.key = "plans",
         .label = FireText::tr("Floor plans"),
         .kind = SettingKind::Files,
         .suffixes = {"svg", "png"},
         .use = SettingUse::Display,
         .help = FireText::tr(
             "A plan that is named after its floor, such as 3F.svg or B1.png, is shown for that floor.")},
        {.key = "layout",
         .label = FireText::tr("Places on the plans"),
         .kind = SettingKind::File,
         .suffixes = {"json"},
         .use = SettingUse::Display,
         .help = FireText::tr("Written when you place points on a floor plan.")}};
}

std::vector<SettingSpec> timingSpecs(Tier tier)
{
    return {
        {.key = "auto-reset",
         .label = FireText::tr("Start with auto-reset on"),
         .kind = SettingKind::Boolean,
         .defaultValue = "false",
         .help = FireText::tr("A fire then clears with its input and does not wait for a reset.")},
        integerSpec(
            "walk-test-limit", FireText::tr("Walk test time limit"), 60, 1, 480, FireText::tr("min"),
            SettingUse::Always,
            FireText::tr("A walk test ends by itself when no further point is ticked off for this long.")),
        integerSpec("reply-timeout", FireText::tr("Reply timeout"), tier == Tier::Loop ? 30 : 100, 5, 2000,
                    "ms"),
        integerSpec("retries", FireText::tr("Retries"), 3, 0, 10, {}, SettingUse::Always,
                    FireText::tr("When these go unanswered too, it is a communication fault.")),
        integerSpec(
            "poll-period", FireText::tr("Poll period"), 100, 10, 2000, "ms", SettingUse::Master,
            FireText::tr("The shortest time from one round of polls to the next while nothing happens.")),
        integerSpec("silence-timeout", FireText::tr("Silence timeout"), 10, 3, 600, "s", SettingUse::Always,
                    FireText::tr("A line without a reply for this long raises an alarm."))};
}

std::array<std::uint8_t, 8> readMaskBits(const QString& text)
{
    const QString digits = text.simplified().remove(' ').remove(',');
    const QString everyBit = "01234567";
    if (!std::is_permutation(digits.begin(), digits.end(), everyBit.begin(), everyBit.end()))
        throw UsageError(
            FireText::tr("mask-bits must list each of the bits 0 to 7 once, not \"%1\".").arg(text));
    std::array<std::uint8_t, 8> bits{};
    std::ranges::transform(digits, bits.begin(),
                           [](QChar digit) { return std::uint8_t(digit.digitValue()); });
    return bits;
}

std::vector<int> addressesUpTo(int last)
{
    std::vector<int> numbers(last);
    std::iota(numbers.begin(), numbers.end(), 1);
    return numbers;
}

} // namespace

std::vector<SettingSpec> Installation::specs(Tier tier)
{
    std::vector<SettingSpec> all = siteSpecs(tier);
    std::ranges::move(timingSpecs(tier), std::back_inserter(all));
    if (tier == Tier::Receiver) {
        std::ranges::move(usualFraming.specs(), std::back_inserter(all));
    } else {
        all.push_back(
            {.key = "checksum",
             .label = FireText::tr("Checksum"),
             .kind = SettingKind::Choice,
             .defaultValue = loopChecksumKeys.key(LoopChecksum::OneByte),
             .choices = {
                 {loopChecksumKeys.key(LoopChecksum::OneByte), FireText::tr("One byte")},
                 {loopChecksumKeys.key(LoopChecksum::TwoHighFirst), FireText::tr("Two bytes, high first")},
                 {loopChecksumKeys.key(LoopChecksum::TwoLowFirst), FireText::tr("Two bytes, low first")}}});
    }
    all.push_back(
        {.key = "mask-bits",
         .label = FireText::tr("Bits of a channel mask"),
         .defaultValue = "0,1,2,3,4,5,6,7",
         .help = FireText::tr(
             "The bits of channels 1 to 4, then those of outputs 1 to 4 where a byte holds both.")});
    return all;
}

Installation::Installation(Tier tier, const LinkSetup& setup)
    : wire{.tier = tier,
           .framing = usualFraming.with(setup.settings),
           .checksum = loopChecksumKeys.find(setup.settings.text("checksum")).value_or(LoopChecksum::OneByte),
           .maskBits = readMaskBits(setup.settings.text("mask-bits"))},
      role(setup.role), line(setup.line), firstPanel(isLoop() ? setup.settings.integer("panel") : 1),
      lastPanel(isLoop() ? firstPanel : setup.settings.integer("panels")),
      transponders(setup.settings.integer("transponders")),
      replyTimeout(setup.settings.milliseconds("reply-timeout")), retries(setup.settings.integer("retries")),
      pollPeriod(setup.settings.milliseconds("poll-period")),
      silenceLimit(std::chrono::seconds(setup.settings.integer("silence-timeout"))),
      walkTestLimit(std::chrono::minutes(setup.settings.integer("walk-test-limit"))),
      autoReset(setup.settings.boolean("auto-reset"))
{
    const auto list = setup.settings.file("points");
    if (list)
        points = PointList(*list);
    if (const auto file = setup.settings.file("rules"))
        rules = readRules(*file, points);
    const auto unpolled = std::ranges::find_if(
        points.all(), [this](const ListedPoint& point) { return !hasPanel(point.id.transponder.panel); });
    if (list && !isLoop() && role == Role::Master && unpolled != points.all().end()) {
        throw Error(
            FireText::tr(
                "%1, row %2: panel %3 would never be polled. Raise the setting \"panels\", or remove the row.")
                .arg(list->name, QString::number(unpolled->line),
                     QString::number(unpolled->id.transponder.panel)));
    }
}

std::vector<int> Installation::expectedTransponders(int panel) const
{
    // Only a loop's master is told a count. A receiver asks its panels.
    return isLoop() && transponders > 0 ? addressesUpTo(transponders) : points.transponders(panel);
}

std::vector<int> Installation::simulatedTransponders(int panel) const
{
    if (transponders > 0)
        return addressesUpTo(transponders);
    if (!points.all().empty())
        return points.transponders(panel);
    return addressesUpTo(isLoop() ? mostTransponders : mostTransponders / 2);
}

Duration Installation::replyWait() const
{
    // On a slow line the longest reply alone would outlast the timeout.
    const Duration longestReply = line.wireTime(isLoop() ? wire.loopFrameSize() : 7 + 2 * mostReportPairs);
    return line.wireTime(isLoop() ? wire.loopFrameSize() : 8) +
           std::max(replyTimeout, longestReply + replyTimeout / 2);
}

} // namespace fieldwatch::fire
