#include "protocols/eis/record_fields.h"

#include "protocols/core/fields.h"
#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

namespace {

QString recordValueText(Record record, BitUse use, const Profile& profile)
{
    if (const auto mode = modeFromByte(record.bits); mode && record.id == modeElement)
        return describe(*mode);
    const BitRow& row = profile.bits.row(record.id.kind, use);
    const QString state = use == BitUse::Indications ? describeState(record.id.kind, row.read(record.bits))
                                                     : row.labelsOf(record.bits);
    return state.isEmpty() ? toHexNumber(record.bits, 2) : state;
}

} // namespace

Field recordField(Record record, BitUse use, ByteRange range, const Profile& profile)
{
    const BitRow& row = profile.bits.row(record.id.kind, use);
    const ByteRange last{range.offset + range.length - 1, 1};
    Field field{{}, profile.station.titleOf(record.id), {}, recordValueText(record, use, profile), range};
    field.children.push_back({"element", EisText::tr("Element"), keyOf(record.id), {}, range});
    field.children.push_back(
        numberField("bits", EisText::tr("Bits"), record.bits, last, toHexNumber(record.bits, 2)));
    for (std::size_t position = 0; position < bitsPerElement; ++position) {
        if (!row.bits[position].name.isEmpty() || bitIsOn(record.bits, position))
            field.children.back().children.push_back(
                {{}, row.caption(position), bitIsOn(record.bits, position), {}, last});
    }
    return field;
}

QString recordsSummary(const std::vector<Record>& records, BitUse use, const Profile& profile)
{
    constexpr std::size_t mostNamed = 4;
    QStringList parts;
    for (std::size_t index = 0; index < std::min(records.size(), mostNamed); ++index)
        parts << profile.station.titleOf(records[index].id) + ' ' +
                     recordValueText(records[index], use, profile);
    if (records.size() > mostNamed)
        parts << EisText::tr("%1 more").arg(records.size() - mostNamed);
    return parts.join("; ");
}

QString addTrainFields(ByteView data, ByteRange range, const Profile& profile, std::vector<Field>& fields)
{
    const auto train = TrainNumber::fromData(data);
    if (!train)
        return {};
    const QString track = profile.station.titleOf({Kind::Track, train->track});
    fields.push_back(numberField("track", describe(Kind::Track), train->track, {range.offset, 2}, track));
    fields.push_back(
        {"train", EisText::tr("Train number"), train->text, {}, {range.offset + 2, range.length - 2}});
    return track + ' ' + (train->text.isEmpty() ? EisText::tr("deleted") : train->text);
}

QString addClockField(ByteView data, ByteRange range, std::vector<Field>& fields)
{
    QString text = clockText(data).value_or(QString());
    if (!text.isEmpty())
        fields.push_back({"clock", EisText::tr("Station time"), text, {}, range});
    return text;
}

} // namespace fieldwatch::eis
