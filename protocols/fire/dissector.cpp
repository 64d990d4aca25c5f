#include "protocols/fire/dissector.h"

#include "protocols/core/fields.h"
#include "protocols/fire/fire_text.h"

namespace fieldwatch::fire {

namespace {

struct OpcodeName {
    const char* key;
    QString label;
};

OpcodeName opcodeName(Opcode opcode, const Wire& wire)
{
    switch (wire.tier == Tier::Loop && opcode == Opcode::LoopPoll ? Opcode::Poll
            : wire.knows(opcode)                                  ? opcode
                                                                  : Opcode()) {
    case Opcode::PanelInfo: return {"panel-info", FireText::tr("Panel information")};
    case Opcode::TransponderInfo: return {"transponder-info", FireText::tr("Transponder information")};
    case Opcode::InhibitInputs: return {"inhibit-inputs", FireText::tr("Inhibit inputs")};
    case Opcode::InhibitOutputs: return {"inhibit-outputs", FireText::tr("Inhibit outputs")};
    case Opcode::OperationTest: return {"operation-test", FireText::tr("Operation test")};
    case Opcode::OutputTest: return {"output-test", FireText::tr("Output test")};
    case Opcode::StopAll: return {"stop-all", FireText::tr("Stop all")};
    case Opcode::StartAll: return {"start-all", FireText::tr("Start all")};
    case Opcode::Accumulation: return {"accumulation", FireText::tr("Accumulation time")};
    case Opcode::SetOutputs: return {"set-outputs", FireText::tr("Set outputs")};
    case Opcode::Poll: return {"poll", FireText::tr("Status poll")};
    case Opcode::TransponderReply: return {"transponder-state", FireText::tr("Transponder state")};
    case Opcode::FireReport: return {"fire", FireText::tr("Fire report")};
    case Opcode::OpenReport: return {"open", FireText::tr("Open-circuit report")};
    case Opcode::SilentReport: return {"silent", FireText::tr("Communication report")};
    case Opcode::Acknowledge: return {"acknowledge", FireText::tr("Acknowledgement")};
    }
    return {"unknown", FireText::tr("Unknown opcode %1").arg(toHexNumber(std::uint8_t(opcode), 2))};
}

QString reportedValueText(Opcode kind, std::uint8_t value)
{
    if (kind == Opcode::SilentReport)
        return value != 0 ? FireText::tr("silent") : FireText::tr("answering again");
    const TransponderReading reading{.active =
                                         kind == Opcode::FireReport ? Mask(value & allChannels) : Mask(0),
                                     .open = kind == Opcode::OpenReport ? value : std::uint8_t(0)};
    return reading.active == 0 && reading.open == 0 ? FireText::tr("restored") : reading.text();
}

/// Adds the fields of a well-formed payload, and says in a few words what it holds.
class PayloadDissector {
public:
    PayloadDissector(const Message& message, const Installation& site, std::vector<Field>& fields)
        : m_message(message), m_site(site), m_fields(fields), m_offset(site.isLoop() ? 3 : 4)
    {
    }

    QString run()
    {
        const Opcode opcode = m_message.opcode;
        if (opcode == Opcode::Accumulation)
            return add("seconds", FireText::tr("Time"), 0, QString("%1 s").arg(byte(0)));
        if (m_site.isLoop())
            return loopData();
        if (isReport(opcode))
            return report();
        if (opcode == Opcode::Poll) {
            return add("number", FireText::tr("Last report received"), 0,
                       byte(0) == refreshNumber ? FireText::tr("refresh")
                                                : FireText::tr("after report %1").arg(byte(0)));
        }
        if (m_message.payload.empty())
            return {};
        if (opcode == Opcode::Acknowledge)
            return add("transponder_count", FireText::tr("Transponders"), 0,
                       FireText::tr("%1 transponders").arg(byte(0)));
        QString subject =
            add("transponder", FireText::tr("Transponder"), 0, FireText::tr("transponder %1").arg(byte(0)));
        if (opcode == Opcode::TransponderInfo)
            return subject;
        return subject + ", " + (opcode == Opcode::TransponderReply ? reading() : mask(1));
    }

private:
    std::uint8_t byte(std::size_t index) const { return m_message.payload.at(index); }

    QString add(const QString& key, const QString& label, std::size_t index, const QString& text)
    {
        m_fields.push_back(byteField(key, label, byte(index), m_offset + index, text));
        return text;
    }

    QString mask(std::size_t index)
    {
        return add("mask", FireText::tr("Channels"), index,
                   FireText::tr("channels: %1").arg(channelsText(byte(index))));
    }

    QString loopData()
    {
        if (carriesMask(m_message.opcode))
            return mask(0);
        if (!isReport(m_message.opcode))
            return add("data", FireText::tr("Data"), 0, {});
        QString text = add("mask", FireText::tr("Channels"), 0, reportedValueText(m_message.opcode, byte(0)));
        m_fields.back().children = namedPoints({m_site.firstPanel, m_message.station}, 0);
        return text;
    }

    std::vector<Field> namedPoints(TransponderId id, std::size_t index) const
    {
        std::vector<Field> named;
        if (m_message.opcode == Opcode::SilentReport || !isTransponderNumber(id.number))
            return named;
        std::vector<PointId> points = pointsOf(Side::Input, id, byte(index));
        if (m_message.opcode == Opcode::OpenReport)
            std::ranges::copy(pointsOf(Side::Output, id, byte(index) >> 4), std::back_inserter(points));
        for (const PointId point : points)
            named.push_back({"point",
                             FireText::tr("Point"),
                             nameOf(point),
                             m_site.points.describe(point),
                             {m_offset + index, 1}});
        return named;
    }

    QString report()
    {
        constexpr qsizetype pairsInSummary = 3;
        add("number", FireText::tr("Report number"), 0, {});
        QStringList parts;
        std::vector<std::int64_t> transponders;
        std::vector<Field> pairs;
        for (std::size_t at = 1; at < m_message.payload.size(); at += 2) {
            const QString value = reportedValueText(m_message.opcode, byte(at + 1));
            Field valueField =
                byteField("mask", FireText::tr("Value"), byte(at + 1), m_offset + at + 1, value);
            valueField.children = namedPoints({m_message.station, byte(at)}, at + 1);
            const QString text = FireText::tr("transponder %1").arg(byte(at)) + ", " + value;
            pairs.push_back({"transponder",
                             FireText::tr("Transponder"),
                             std::int64_t(byte(at)),
                             text,
                             {m_offset + at, 2},
                             {valueField}});
            transponders.push_back(byte(at));
            if (parts.size() < pairsInSummary)
                parts << text;
        }
        if (std::ssize(pairs) > pairsInSummary)
            parts << FireText::tr("and %1 more").arg(std::ssize(pairs) - pairsInSummary);
        m_fields.push_back({"transponders",
                            FireText::tr("Changes"),
                            transponders,
                            QString::number(pairs.size()),
                            {m_offset + 1, m_message.payload.size() - 1},
                            std::move(pairs)});
        return QString("#%1, %2").arg(QString::number(byte(0)), parts.join(" | "));
    }

    QString reading()
    {
        const TransponderReading read = TransponderReading::from(m_message.payload);
        add("fire_mask", FireText::tr("Inputs in alarm"), 1, channelsText(read.active));
        add("open_mask", FireText::tr("Open circuits"), 2, TransponderReading{.open = read.open}.text());
        add("output_mask", FireText::tr("Outputs on"), 3, channelsText(read.outputs));
        add("inhibit_mask", FireText::tr("Inhibited"), 4,
            TransponderReading{.inhibited = read.inhibited}.text());
        m_fields.push_back({"silent", FireText::tr("No reply"), read.silent, {}, {m_offset + 5, 1}});
        return read.text();
    }

    const Message& m_message;
    const Installation& m_site;
    std::vector<Field>& m_fields;
    std::size_t m_offset;
};

Field checkField(ByteView bytes, const Wire& wire)
{
    Field field;
    QString expected;
    if (wire.tier == Tier::Loop) {
        field = {"checksum", FireText::tr("Checksum"), toHex(bytes.subspan(4)), {}, {4, bytes.size() - 4}};
        expected = toHex(wire.loopCheck(bytes));
    } else {
        field = {"crc",
                 "CRC",
                 QString::asprintf("%04X", wire.framing.carriedCrc(bytes)),
                 {},
                 {wire.framing.crcOffset(bytes), 2}};
        expected = QString::asprintf("%04X", wire.framing.expectedCrc(bytes));
    }
    const QString carried = toText(field.value);
    field.text = carried == expected ? FireText::tr("%1, correct").arg(carried)
                                     : FireText::tr("%1, should be %2").arg(carried, expected);
    return field;
}

} // namespace

Dissection dissectFrame(const Frame& frame, const Installation& site)
{
    const auto message = site.wire.split(frame.bytes);
    if (!message)
        return {.summary = describe(frame.ok() ? Rejection::BadLength : frame.rejection)};
    const Field check = checkField(frame.bytes, site.wire);
    if (!frame.ok())
        return {.summary = QString("%1 (%2 %3)").arg(describe(frame.rejection), check.label, check.text),
                .fields = {check}};

    const bool loop = site.isLoop();
    const OpcodeName name = opcodeName(message->opcode, site.wire);
    const QString master = FireText::tr("Host");
    const QString address = QString::number(message->station);
    const QString station =
        (loop ? FireText::tr("Transponder %1") : FireText::tr("Panel %1")).arg(message->station);
    const bool reply = isReply(message->opcode);
    Dissection result{reply ? address : master, reply ? master : address, name.label};

    const std::size_t stationAt = loop ? 1 : 2;
    std::vector<Field>& fields = result.fields;
    fields.push_back(byteField({}, FireText::tr("Start"), startByte, 0, toHexNumber(startByte, 2)));
    if (!loop)
        fields.push_back(byteField("length", FireText::tr("Length"), frame.bytes[1], 1));
    fields.push_back(byteField(loop ? "transponder" : "panel",
                               loop ? FireText::tr("Transponder") : FireText::tr("Panel"), message->station,
                               stationAt));
    fields.push_back(byteField("opcode", FireText::tr("Opcode"), int(message->opcode), stationAt + 1,
                               toHexNumber(std::uint8_t(message->opcode), 2)));
    fields.push_back(
        {"function", FireText::tr("Function"), QString(name.key), name.label, {stationAt + 1, 1}});

    QString content;
    if (site.wire.isWellFormed(*message)) {
        content = PayloadDissector(*message, site, fields).run();
    } else {
        const ByteRange range{stationAt + 2, message->payload.size()};
        fields.push_back({"payload",
                          FireText::tr("Data"),
                          toHex(frame.bytes.subspan(range.offset, range.length)),
                          {},
                          range});
        content = site.wire.knows(message->opcode) ? FireText::tr("the address or the data is not valid")
                                                   : QString();
    }
    fields.push_back(check);
    result.summary =
        QString("%1: %2").arg(station, content.isEmpty() ? name.label : name.label + ", " + content);
    return result;
}

} // namespace fieldwatch::fire
