#include "protocols/eis/station/bit_table.h"

#include "protocols/core/enum_keys.h"
#include "protocols/core/error.h"
#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

namespace {

constexpr EnumKeys<Meaning, 31> meaningKeys{{"NP",
                                             "RP",
                                             "LK",
                                             "PF",
                                             "MN",
                                             "MR",
                                             "proceed",
                                             "caution",
                                             "lamp-fault",
                                             "approach-locked",
                                             "held",
                                             "occupied",
                                             "route-locked",
                                             "fault",
                                             "requested",
                                             "set",
                                             "releasing",
                                             "channel-1-good",
                                             "channel-2-good",
                                             "power-good",
                                             "crossing-fault",
                                             "to-normal",
                                             "to-reverse",
                                             "hold",
                                             "release",
                                             "set",
                                             "cancel",
                                             "ask-local",
                                             "ask-ctc",
                                             "ask-automatic",
                                             "emergency"}};

QStringList defaultBitNames(Kind kind, BitUse use)
{
    QStringList names;
    for (const Meaning meaning : meaningsOf(kind, use))
        names << keyOf(meaning);
    return names;
}

std::optional<Meaning> findMeaning(Kind kind, BitUse use, const QString& key)
{
    for (const Meaning meaning : meaningsOf(kind, use)) {
        if (keyOf(meaning).compare(key, Qt::CaseInsensitive) == 0)
            return meaning;
    }
    return std::nullopt;
}

/// A name becomes part of a point's name.
bool isBitName(const QString& name)
{
    constexpr qsizetype longestName = 24;
    return !name.isEmpty() && name.size() <= longestName && std::ranges::all_of(name, [](QChar character) {
        return character.isLetterOrNumber() || character == '-' || character == '_';
    });
}

NamedBit parseBit(Kind kind, BitUse use, const QString& entry)
{
    const QString setting = BitTable::settingKey(kind, use);
    const QString name = entry.section('=', 0, 0).trimmed();
    if (!isBitName(name))
        throw UsageError(EisText::tr("%1: \"%2\" is no bit name. Use up to 24 letters, digits, - and _.")
                             .arg(setting, name));
    if (!entry.contains('='))
        return {name, findMeaning(kind, use, name)};
    const QString key = entry.section('=', 1).trimmed();
    const auto meaning = findMeaning(kind, use, key);
    if (!meaning && !key.isEmpty())
        throw UsageError(EisText::tr("%1: \"%2\" is no meaning. Use one of: %3.")
                             .arg(setting, key, defaultBitNames(kind, use).join(", ")));
    return {name, meaning};
}

} // namespace

std::vector<Meaning> meaningsOf(Kind kind, BitUse use)
{
    using enum Meaning;
    using List = std::vector<Meaning>;
    const bool control = use == BitUse::Controls;
    switch (kind) {
    case Kind::Switch:
        return control ? List{ToNormal, ToReverse}
                       : List{Normal, Reverse, Locked, Failed, MovingToNormal, MovingToReverse};
    case Kind::Signal:
        return control ? List{Hold, Release} : List{Proceed, Caution, LampFault, ApproachLocked, Held};
    case Kind::Track: return control ? List{} : List{Occupied, RouteLocked, TrackFault};
    case Kind::Route: return control ? List{SetRoute, CancelRoute} : List{Requested, Set, Releasing};
    case Kind::Station:
        return control ? List{AskLocal, AskCtc, AskAutomatic, Emergency}
                       : List{Channel1Good, Channel2Good, PowerGood, CrossingFault};
    default: return {};
    }
}

QString keyOf(Meaning meaning)
{
    return meaningKeys.key(meaning);
}

QString describe(Meaning meaning)
{
    switch (meaning) {
    case Meaning::Proceed: return EisText::tr("proceed");
    case Meaning::Caution: return EisText::tr("caution");
    case Meaning::LampFault: return EisText::tr("lamp-fault");
    case Meaning::ApproachLocked: return EisText::tr("approach-locked");
    case Meaning::Held: return EisText::tr("held");
    case Meaning::Occupied: return EisText::tr("occupied");
    case Meaning::RouteLocked: return EisText::tr("route-locked");
    case Meaning::TrackFault: return EisText::tr("fault");
    case Meaning::Requested: return EisText::tr("requested");
    case Meaning::SetRoute:
    case Meaning::Set: return EisText::tr("set");
    case Meaning::Releasing: return EisText::tr("releasing");
    case Meaning::Channel1Good: return EisText::tr("channel-1-good");
    case Meaning::Channel2Good: return EisText::tr("channel-2-good");
    case Meaning::PowerGood: return EisText::tr("power-good");
    case Meaning::CrossingFault: return EisText::tr("crossing-fault");
    case Meaning::ToNormal: return EisText::tr("to-normal");
    case Meaning::ToReverse: return EisText::tr("to-reverse");
    case Meaning::Hold: return EisText::tr("hold");
    case Meaning::Release: return EisText::tr("release");
    case Meaning::CancelRoute: return EisText::tr("cancel");
    case Meaning::AskLocal: return EisText::tr("ask-local");
    case Meaning::AskCtc: return EisText::tr("ask-ctc");
    case Meaning::AskAutomatic: return EisText::tr("ask-automatic");
    case Meaning::Emergency: return EisText::tr("emergency");
    default: return keyOf(meaning);
    }
}

BitRow BitRow::parse(Kind kind, BitUse use, const QString& text)
{
    const QString setting = BitTable::settingKey(kind, use);
    const QStringList entries = text.split(',');
    if (std::size_t(entries.size()) > bitsPerElement)
        throw UsageError(EisText::tr("%1 lists more than 8 bits.").arg(setting));
    BitRow row;
    QStringList names;
    for (qsizetype position = 0; position < entries.size(); ++position) {
        if (entries[position].trimmed().isEmpty())
            continue;
        const NamedBit bit = parseBit(kind, use, entries[position]);
        if (names.contains(bit.name) || (bit.meaning && row.carries(*bit.meaning)))
            throw UsageError(EisText::tr("%1: \"%2\" repeats the name or the meaning of another bit.")
                                 .arg(setting, bit.name));
        names << bit.name;
        row.bits[std::size_t(position)] = bit;
    }
    return row;
}

QString BitRow::toText() const
{
    QStringList entries;
    for (const NamedBit& bit : bits) {
        const QString key = bit.meaning ? keyOf(*bit.meaning) : QString();
        entries << (bit.name.isEmpty() || bit.name == key ? key : bit.name + '=' + key);
    }
    while (!entries.isEmpty() && entries.last().isEmpty())
        entries.removeLast();
    return entries.join(',');
}

Meanings BitRow::read(std::uint8_t byte) const
{
    Meanings meanings;
    for (std::size_t position = 0; position < bitsPerElement; ++position) {
        if (const auto& meaning = bits[position].meaning)
            meanings.set(*meaning, bitIsOn(byte, position));
    }
    return meanings;
}

std::uint8_t BitRow::write(Meanings meanings) const
{
    unsigned byte = 0;
    for (std::size_t position = 0; position < bitsPerElement; ++position) {
        if (const auto& meaning = bits[position].meaning; meaning && meanings.has(*meaning))
            byte |= 1U << position;
    }
    return std::uint8_t(byte);
}

QString BitRow::label(std::size_t position) const
{
    return bits[position].name.isEmpty() ? 'b' + QString::number(position) : bits[position].name;
}

QString BitRow::caption(std::size_t position) const
{
    const NamedBit& bit = bits[position];
    return bit.meaning && bit.name == keyOf(*bit.meaning) ? describe(*bit.meaning) : label(position);
}

QString BitRow::labelsOf(std::uint8_t byte) const
{
    QStringList labels;
    for (std::size_t position = 0; position < bitsPerElement; ++position) {
        if (bitIsOn(byte, position))
            labels << caption(position);
    }
    return labels.join(' ');
}

BitTable::BitTable(const Settings& settings)
{
    for (const Kind kind : namedKinds) {
        for (const BitUse use : {BitUse::Indications, BitUse::Controls}) {
            const QString key = settingKey(kind, use);
            const bool given = settings.values().contains(key);
            m_rows[{kind, use}] =
                BitRow::parse(kind, use, given ? settings.text(key) : defaultBitNames(kind, use).join(','));
        }
    }
}

std::vector<SettingSpec> BitTable::specs()
{
    std::vector<SettingSpec> specs;
    for (const BitUse use : {BitUse::Indications, BitUse::Controls}) {
        const QString label =
            use == BitUse::Controls ? EisText::tr("%1: control bits") : EisText::tr("%1: indication bits");
        for (const Kind kind : namedKinds) {
            if (meaningsOf(kind, use).empty())
                continue;
            specs.push_back(
                {.key = settingKey(kind, use),
                 .label = label.arg(describe(kind)),
                 .defaultValue = defaultBitNames(kind, use).join(','),
                 .help = EisText::tr(
                     "Names from bit 0, parted by commas. Leave an unused bit empty; rename one with NAME=MEANING.")});
        }
    }
    return specs;
}

QString BitTable::settingKey(Kind kind, BitUse use)
{
    return keyOf(kind) + (use == BitUse::Controls ? "-controls" : "-bits");
}

const BitRow& BitTable::row(Kind kind, BitUse use) const
{
    const auto found = m_rows.find({kind, use});
    return found == m_rows.end() ? m_unnamed : found->second;
}

} // namespace fieldwatch::eis
