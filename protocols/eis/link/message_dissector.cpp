#include "protocols/eis/link/message_dissector.h"

#include "protocols/core/fields.h"
#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

namespace {

constexpr std::size_t dataOffset = LengthFraming::bodyOffset + LengthFraming::headerSize;

struct TypeName {
    const char* key;
    QString label;
};

TypeName nameOf(MessageType type)
{
    switch (type) {
    case MessageType::InitialPoll: return {"initial-poll", EisText::tr("Initial poll")};
    case MessageType::Poll: return {"poll", EisText::tr("Poll")};
    case MessageType::ElementControl: return {"control", EisText::tr("Control")};
    case MessageType::Clock: return {"clock", EisText::tr("Master clock")};
    case MessageType::TrainNumber: return {"train-number", EisText::tr("Train number")};
    case MessageType::FullImage: return {"full-image", EisText::tr("Full image")};
    case MessageType::Update: return {"update", EisText::tr("Update")};
    case MessageType::ModeChange: return {"mode", EisText::tr("Mode change")};
    case MessageType::Ack: return {"ack", "ACK"};
    case MessageType::Nak: return {"nak", "NAK"};
    }
    return {"unknown", EisText::tr("Type %1").arg(toHexNumber(std::uint8_t(type), 2))};
}

QString addRecordFields(const Message& message, const Profile& profile, std::vector<Field>& fields)
{
    const BitUse use = message.isReply() ? BitUse::Indications : BitUse::Controls;
    const std::vector<Record> records = message.records();
    std::size_t offset = dataOffset;
    if (message.carriesIndications()) {
        fields.push_back({"more", EisText::tr("More follows"), message.moreFollows(), {}, {offset++, 1}});
        fields.push_back(numberField("records", EisText::tr("Records"), std::int64_t(records.size()),
                                     {offset, records.size() * recordSize}));
    }
    for (const Record& record : records) {
        fields.push_back(recordField(record, use, {offset, recordSize}, profile));
        offset += recordSize;
    }
    return recordsSummary(records, use, profile);
}

/// Says what the data holds.
QString addDataFields(const Message& message, const Profile& profile, std::vector<Field>& fields)
{
    const ByteRange range{dataOffset, message.data.size()};
    if (!message.data.empty())
        fields.push_back({"data", EisText::tr("Data"), toHex(message.data), {}, range});
    if (!message.isWellFormed())
        return EisText::tr("not understood");
    switch (message.type) {
    case MessageType::InitialPoll:
        fields.push_back(numberField("station", EisText::tr("Station number"), message.data.front(), range));
        return EisText::tr("station %1").arg(message.data.front());
    case MessageType::ModeChange: {
        const auto mode = modeFromByte(message.data.front());
        QString text = mode ? describe(*mode) : toHexNumber(message.data.front(), 2);
        fields.push_back(
            {"mode", describe(Kind::Mode), mode ? keyOf(*mode) : QString("invalid"), text, range});
        return text;
    }
    case MessageType::Clock: return addClockField(message.data, range, fields);
    case MessageType::TrainNumber: return addTrainFields(message.data, range, profile, fields);
    default: return addRecordFields(message, profile, fields);
    }
}

/// The last good frame of the same end.
std::optional<Message> previousOf(const Message& message, History earlier, const LinkRules& rules)
{
    for (auto frame = earlier.rbegin(); frame != earlier.rend(); ++frame) {
        auto other = frame->ok() ? rules.messageIn(frame->bytes) : std::nullopt;
        if (other && other->isReply() == message.isReply())
            return other;
    }
    return std::nullopt;
}

} // namespace

Dissection dissectMessage(const Frame& frame, History earlier, const LinkRules& rules, const Profile& profile)
{
    const auto message = rules.messageIn(frame.bytes);
    if (!message)
        return {.summary = describe(frame.ok() ? Rejection::BadLength : frame.rejection)};
    const TypeName name = nameOf(message->type);
    Dissection result{message->isReply() ? "EIS" : "LDTS", message->isReply() ? "LDTS" : "EIS", name.label};
    std::vector<Field>& fields = result.fields;
    fields.push_back(numberField("length", EisText::tr("Length"), frame.bytes[1], {1, 1}));
    fields.push_back(numberField("sequence", EisText::tr("Sequence number"), message->sequence, {2, 1},
                                 toHexNumber(message->sequence, 2)));
    fields.push_back(numberField("type", EisText::tr("Message type"), std::uint8_t(message->type), {3, 1},
                                 toHexNumber(std::uint8_t(message->type), 2)));
    fields.push_back({"message", EisText::tr("Message"), QString(name.key), name.label, {3, 1}});
    const QString detail = frame.ok() ? addDataFields(*message, profile, fields) : QString();

    const std::uint16_t carried = rules.framing.carriedCrc(frame.bytes);
    const std::uint16_t expected = rules.framing.expectedCrc(frame.bytes);
    const ByteRange crcRange{rules.framing.crcOffset(frame.bytes), 2};
    fields.push_back(numberField("crc", "CRC", carried, crcRange, toHexNumber(carried, 4)));
    if (carried != expected)
        fields.push_back(numberField("expected_crc", EisText::tr("Expected CRC"), expected, crcRange,
                                     toHexNumber(expected, 4)));
    if (!frame.ok()) {
        result.summary = carried == expected ? describe(frame.rejection)
                                             : EisText::tr("CRC is %1, but should be %2")
                                                   .arg(toHexNumber(carried, 4), toHexNumber(expected, 4));
        return result;
    }

    const bool repeated =
        message->type != MessageType::Nak && previousOf(*message, earlier, rules) == message;
    fields.push_back({"repeated", EisText::tr("Repeated"), repeated, {}, {2, 1}});
    result.summary = name.label + " #" + toHex(frame.bytes.subspan(2, 1));
    if (repeated)
        result.summary += ' ' + EisText::tr("(repeated)");
    if (!detail.isEmpty())
        result.summary += ": " + detail;
    return result;
}

} // namespace fieldwatch::eis
