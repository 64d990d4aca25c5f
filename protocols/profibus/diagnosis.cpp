#include "protocols/profibus/diagnosis.h"

#include "protocols/profibus/profibus_text.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

bool bitOf(ByteView bytes, std::size_t bit)
{
    return (bytes[bit / 8] >> bit % 8 & 1) != 0;
}

bool allZero(ByteView bytes)
{
    return std::ranges::all_of(bytes, [](std::uint8_t byte) { return byte == 0; });
}

QStringList vendorFindings(ByteView content, const Gsd& gsd)
{
    QStringList findings;
    for (const DiagnosisArea& area : gsd.diagnosisAreas) {
        if (std::size_t(area.lastBit) >= content.size() * 8 ||
            area.blockType.value_or(content[0]) != content[0])
            continue;
        std::int64_t value = 0;
        for (int bit = area.lastBit; bit >= area.firstBit; --bit)
            value = value * 2 + (bitOf(content, std::size_t(bit)) ? 1 : 0);
        if (const auto text = area.texts.find(value); text != area.texts.end())
            findings << text->second;
    }
    return findings;
}

QStringList deviceFindings(ByteView content, const Gsd* gsd)
{
    if (QStringList findings = gsd ? vendorFindings(content, *gsd) : QStringList(); !findings.isEmpty())
        return findings;
    // DP-V1 slaves begin a status with its type, slot and specifier, and send it even when it is all clear.
    const bool isStatus = content.size() >= 3 && (content[0] == 0x81 || content[0] == 0x82);
    if (allZero(isStatus ? content.subspan(3) : content))
        return {};
    if (!isStatus)
        return {ProfibusText::tr("device diagnosis %1").arg(toSpacedHex(content))};
    const QString bytes = toSpacedHex(content.subspan(3));
    return {content[0] == 0x82
                ? ProfibusText::tr("module status %1").arg(bytes)
                : ProfibusText::tr("slot %1 status %2").arg(QString::number(content[1]), bytes)};
}

QStringList identifierFindings(ByteView content)
{
    QStringList numbers;
    for (std::size_t bit = 0; bit < content.size() * 8; ++bit) {
        if (bitOf(content, bit))
            numbers << QString::number(bit + 1);
    }
    if (numbers.isEmpty())
        return {};
    return {ProfibusText::tr("fault in module %1").arg(numbers.join(", "))};
}

QString channelError(int type, const Gsd* gsd)
{
    if (gsd && gsd->channelErrors.contains(type))
        return gsd->channelErrors.at(type);
    switch (type) {
    case 1: return ProfibusText::tr("short circuit");
    case 2: return ProfibusText::tr("undervoltage");
    case 3: return ProfibusText::tr("overvoltage");
    case 4: return ProfibusText::tr("overload");
    case 5: return ProfibusText::tr("overtemperature");
    case 6: return ProfibusText::tr("wire break");
    case 7: return ProfibusText::tr("above the upper limit");
    case 8: return ProfibusText::tr("below the lower limit");
    case 9: return ProfibusText::tr("error");
    default: break;
    }
    return (type >= 16 ? ProfibusText::tr("vendor error %1") : ProfibusText::tr("reserved error %1"))
        .arg(type);
}

QString channelFinding(ByteView block, const Gsd* gsd)
{
    const int direction = block[1] >> 6;
    const QString pattern = direction == 1   ? ProfibusText::tr("module %1, input %2: %3")
                            : direction == 2 ? ProfibusText::tr("module %1, output %2: %3")
                                             : ProfibusText::tr("module %1, channel %2: %3");
    return pattern.arg(QString::number((block[0] & 0x3F) + 1), QString::number(block[1] & 0x3F),
                       channelError(block[2] & 0x1F, gsd));
}

} // namespace

std::vector<DiagnosisBlock> readDiagnosisBlocks(ByteView diagnosis, const Gsd* gsd)
{
    using Kind = DiagnosisBlock::Kind;
    std::vector<DiagnosisBlock> blocks;
    for (std::size_t offset = DiagnosisHead::size; offset < diagnosis.size();
         offset += blocks.back().length) {
        const ByteView rest = diagnosis.subspan(offset);
        const Kind kind = Kind(rest[0] >> 6);
        const std::size_t length = kind == Kind::Channel ? 3 : rest[0] & 0x3FU;
        if (kind == Kind::Unreadable || length == 0 || length > rest.size()) {
            blocks.push_back({Kind::Unreadable, offset, rest.size()});
            if (!allZero(rest))
                blocks.back().findings << ProfibusText::tr("further bytes %1").arg(toSpacedHex(rest));
            continue;
        }
        const ByteView content = rest.subspan(1, length - 1);
        blocks.push_back({kind, offset, length,
                          kind == Kind::Device       ? deviceFindings(content, gsd)
                          : kind == Kind::Identifier ? identifierFindings(content)
                                                     : QStringList{channelFinding(rest, gsd)}});
    }
    return blocks;
}

QStringList extendedFindings(ByteView diagnosis, const Gsd* gsd)
{
    QStringList findings;
    for (const DiagnosisBlock& block : readDiagnosisBlocks(diagnosis, gsd))
        findings << block.findings;
    return findings;
}

std::vector<NamedDiagnosisFlag> diagnosisFlags()
{
    using Flag = DiagnosisFlag;
    return {{Flag::ParameterFault, "Prm_Fault", ProfibusText::tr("parameters refused")},
            {Flag::ConfigurationFault, "Cfg_Fault", ProfibusText::tr("configuration refused")},
            {Flag::NotSupported, "Not_Supported", ProfibusText::tr("a requested function is not supported")},
            {Flag::WantsParameters, "Prm_Req", ProfibusText::tr("needs parameters")},
            {Flag::NotReady, "Station_Not_Ready", ProfibusText::tr("not ready")},
            {Flag::Static, "Stat_Diag", ProfibusText::tr("has no valid data yet")},
            {Flag::Extended, "Ext_Diag", ProfibusText::tr("reports a fault")},
            {Flag::Overflow, "Ext_Diag_Overflow", ProfibusText::tr("has more diagnosis than it can send")},
            {Flag::NonExistent, "Station_Non_Existent", ProfibusText::tr("not reachable")},
            {Flag::InvalidResponse, "Invalid_Slave_Response", ProfibusText::tr("gave an invalid response")},
            {Flag::MasterLock, "Master_Lock", ProfibusText::tr("locked by another master")},
            {Flag::Deactivated, "Deactivated", ProfibusText::tr("deactivated")},
            {Flag::Frozen, "Freeze_Mode", ProfibusText::tr("inputs frozen")},
            {Flag::Synchronised, "Sync_Mode", ProfibusText::tr("outputs held for Sync")},
            {Flag::WatchdogOn, "WD_On", ProfibusText::tr("watchdog on")}};
}

QStringList diagnosisInWords(ByteView diagnosis, const Gsd* gsd)
{
    const auto head = parseDiagnosisHead(diagnosis);
    if (!head)
        return {ProfibusText::tr("too short to be a diagnosis")};
    QStringList words;
    for (const NamedDiagnosisFlag& named : diagnosisFlags()) {
        if (named.flag == DiagnosisFlag::WatchdogOn && words.isEmpty())
            words << ProfibusText::tr("ready");
        if (head->has(named.flag))
            words << named.words;
    }
    return words + extendedFindings(diagnosis, gsd);
}

} // namespace fieldwatch::profibus
