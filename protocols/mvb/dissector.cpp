#include "protocols/mvb/dissector.h"

#include "protocols/core/fields.h"
#include "protocols/mvb/mvb_text.h"

namespace fieldwatch::mvb {

namespace {

struct TransportControl {
    QString key;
    QString text;
};

/// These meanings fit the recorded packets, and were not checked against the standard.
TransportControl transportControlOf(std::uint8_t octet)
{
    const unsigned control = octet & 0x7FU;
    const unsigned sequence = octet & 7U;
    if (control == 0x00)
        return {"connect-request", MvbText::tr("Connect request")};
    if (control == 0x41)
        return {"connect-confirm", MvbText::tr("Connect confirm")};
    if (control == 0x02)
        return {"disconnect-request", MvbText::tr("Disconnect request")};
    if (control == 0x43)
        return {"disconnect-confirm", MvbText::tr("Disconnect confirm")};
    switch (control & ~7U) {
    case 0x10: return {"data", MvbText::tr("Data %1").arg(sequence)};
    case 0x18: return {"last-data", MvbText::tr("Last data %1").arg(sequence)};
    case 0x60: return {"acknowledge", MvbText::tr("Acknowledge %1").arg(sequence)};
    case 0x70: return {"negative-acknowledge", MvbText::tr("Negative acknowledge %1").arg(sequence)};
    default: return {"unknown", MvbText::tr("Unknown control")};
    }
}

class Dissector {
public:
    Dissector(const Telegram& telegram, TelegramLayout layout, const Config& config)
        : m_telegram(telegram), m_layout(layout), m_config(config)
    {
    }

    Dissection run()
    {
        if (m_telegram.kind == TelegramKind::Poll)
            addPoll();
        else if (m_telegram.kind == TelegramKind::BasicPeriod)
            addBroadcast();
        else
            addDamage();
        if (m_telegram.form != Form::Gateway)
            addCapture();
        return m_result;
    }

private:
    /// Text has two characters to a byte. A gateway's escapes leave only the whole frame to point at.
    ByteRange within(ByteRange frame, std::size_t offset, std::size_t length) const
    {
        const std::size_t scale = m_telegram.form == Form::Text ? 2 : 1;
        if (m_telegram.form == Form::Gateway || (offset + length) * scale > frame.length)
            return frame;
        return {frame.offset + offset * scale, length * scale};
    }

    /// Counts data bytes, between which the check octets lie.
    ByteRange dataRange(std::size_t offset, std::size_t length) const
    {
        const std::size_t first = offset + offset / 8;
        const std::size_t last = offset + length - 1;
        return within(m_layout.slave, first, last + last / 8 + 1 - first);
    }

    void addChecks(std::vector<Field>& fields, ByteView frame, ByteRange range) const
    {
        if (m_telegram.form == Form::Gateway || !hasLegalSize(frame))
            return;
        for (std::size_t start = 0; start < frame.size(); start += 9) {
            const std::size_t size = std::min<std::size_t>(frame.size() - start - 1, 8);
            const std::uint8_t carried = frame[start + size];
            const std::uint8_t expected = checkOctet(frame.subspan(start, size));
            const QString text =
                carried == expected
                    ? MvbText::tr("%1, right").arg(toHexNumber(carried, 2))
                    : MvbText::tr("%1, should be %2").arg(toHexNumber(carried, 2), toHexNumber(expected, 2));
            fields.push_back(
                numberField({}, MvbText::tr("Check octet"), carried, within(range, start + size, 1), text));
        }
    }

    void addMasterFrame(std::vector<Field> fields)
    {
        addChecks(fields, m_telegram.master.view(), m_layout.master);
        m_result.fields.push_back(
            {.label = MvbText::tr("Master frame"),
             .text = m_telegram.form == Form::Gateway ? QString() : toSpacedHex(m_telegram.master.view()),
             .range = m_layout.master,
             .children = std::move(fields)});
    }

    void addPoll()
    {
        const FCode code = m_telegram.code();
        const ByteRange word = within(m_layout.master, 0, 2);
        const QString address = addressText(m_telegram.address());
        std::vector<Field> fields{
            numberField("f_code", MvbText::tr("F-code"), int(code), word,
                        QString::number(int(code)) + ": " + describe(code)),
            numberField("address", MvbText::tr("Address"), m_telegram.address(), word, address)};
        m_result.function = 'F' + QString::number(int(code)) + ' ' + describe(code);
        m_result.source = MvbText::tr("Master");
        m_result.destination = address;
        m_result.summary = isProcessData(code) ? portName() : MvbText::tr("Device %1").arg(address);
        if (mayCollide(code))
            addEventParameters(fields, word);
        else if (replySize(code) == 0)
            m_result.summary = address;
        addMasterFrame(std::move(fields));
        const QString outcome = addReply();
        m_result.summary += ": " + outcome;
    }

    QString portName() const
    {
        const PlannedPort* planned = m_config.plannedPort(m_telegram.address());
        const QString port = MvbText::tr("Port %1").arg(addressText(m_telegram.address()));
        return planned && !planned->name.isEmpty() ? port + " (" + planned->name + ')' : port;
    }

    void addEventParameters(std::vector<Field>& fields, ByteRange word)
    {
        const Address address = m_telegram.address();
        if (m_telegram.is(FCode::GeneralEvent)) {
            const bool opens = address >> 8 == 1;
            const int priority = address >> 4 & 15;
            const QString round = opens ? MvbText::tr("New event round") : MvbText::tr("Same event round");
            fields.push_back(numberField("event_mode", MvbText::tr("Mode"), address >> 8, word, round));
            fields.push_back(numberField("event_priority", MvbText::tr("Priority"), priority, word,
                                         priority == 0 ? MvbText::tr("High") : MvbText::tr("Low")));
            m_result.destination = MvbText::tr("All");
            m_result.summary = round;
        } else if (const auto group = EventGroup::askedBy(m_telegram.word()); group && group->bits > 0) {
            const QString ending = QString::number(group->value, 2).rightJustified(group->bits, '0');
            m_result.summary = MvbText::tr("Addresses ending in binary %1").arg(ending);
            fields.push_back({"group", MvbText::tr("Group"), ending, m_result.summary, word});
        } else {
            m_result.summary = addressText(address);
        }
    }

    /// Returns the outcome in words.
    QString addReply()
    {
        Field frame{.key = "reply", .label = MvbText::tr("Reply"), .range = m_layout.slave};
        Field data{.key = "data",
                   .label = MvbText::tr("Data"),
                   .text = MvbText::tr("none"),
                   .range = m_layout.slave};
        std::vector<Field> meaning;
        switch (m_telegram.reply) {
        case Reply::Good:
            frame.value = QString("good");
            data.value = toHex(m_telegram.data().view());
            data.text = toSpacedHex(m_telegram.data().view());
            frame.text = addMeaning(meaning).value_or(data.text);
            break;
        case Reply::Missing:
            frame.value = QString("missing");
            frame.text =
                EventGroup::askedBy(m_telegram.word()) ? MvbText::tr("no event") : MvbText::tr("no reply");
            break;
        case Reply::Damaged:
            frame.value = QString("damaged");
            frame.text = damageText();
            break;
        case Reply::Unseen:
            frame.value = QString("unseen");
            frame.text = MvbText::tr("the capture ends here");
            break;
        }
        frame.children.push_back(data);
        frame.children.insert(frame.children.end(), meaning.begin(), meaning.end());
        addChecks(frame.children, m_telegram.slave.view(), m_layout.slave);
        m_result.fields.push_back(frame);
        return frame.text;
    }

    QString damageText() const
    {
        const ByteView slave = m_telegram.slave.view();
        if (mayCollide(m_telegram.code()))
            return MvbText::tr("collision or damaged reply");
        if (slave.size() == checkedSize(replySize(m_telegram.code())) && !passesChecks(slave))
            return MvbText::tr("damaged reply, wrong check octet");
        return slave.empty() ? MvbText::tr("damaged reply") : MvbText::tr("damaged reply, wrong length");
    }

    /// Returns what a good reply says, where there are better words than its bytes.
    std::optional<QString> addMeaning(std::vector<Field>& fields)
    {
        if (m_telegram.carriesProcessData()) {
            addVariables(fields);
            return std::nullopt;
        }
        if (m_telegram.is(FCode::Message))
            return addMessage(fields);
        const std::uint16_t word = m_telegram.replyWord();
        const ByteRange range = dataRange(0, 2);
        if (m_telegram.is(FCode::DeviceStatus))
            return addStatus(fields, {word}, range);
        if (m_telegram.is(FCode::MastershipOffer)) {
            const bool accepted = (word & offerAccepted) != 0;
            fields.push_back({"accepted", MvbText::tr("Accepted"), accepted, {}, range});
            fields.push_back(
                numberField("key", MvbText::tr("Key of the poll list"), word & ~offerAccepted, range));
            return accepted ? MvbText::tr("accepts mastership") : MvbText::tr("refuses mastership");
        }
        const Address address = word & highestAddress;
        fields.push_back(numberField("event_f_code", MvbText::tr("Wanted F-code"), word >> 12, range,
                                     describe(FCode(word >> 12))));
        fields.push_back(numberField("event_address", MvbText::tr("Wanted address"), address, range,
                                     addressText(address)));
        return MvbText::tr("asks for F%1 to %2").arg(QString::number(word >> 12), addressText(address));
    }

    void addVariables(std::vector<Field>& fields) const
    {
        const FrameBytes data = m_telegram.data();
        for (const Variable& variable : m_config.variables) {
            if (variable.port != m_telegram.address() || !variable.fitsIn(data.size()))
                continue;
            const Value value = variable.read(data.view());
            fields.push_back({{},
                              variable.name,
                              value,
                              variable.text(value),
                              dataRange(variable.firstBit / 8, (variable.bits + 7) / 8)});
        }
    }

    static QString addStatus(std::vector<Field>& fields, DeviceStatus status, ByteRange range)
    {
        QString text = (toHexNumber(status.word, 4) + ' ' + flagsText(status)).trimmed();
        Field word = numberField("status", MvbText::tr("Device status"), status.word, range, text);
        for (const NamedFlag& flag : namedFlags(status))
            word.children.push_back(
                {flag.name.toLower(), flag.name + ": " + flag.meaning, flag.set, {}, range});
        fields.push_back(word);
        return text;
    }

    QString addMessage(std::vector<Field>& fields)
    {
        constexpr std::size_t networkHeader = 5;
        constexpr std::size_t transportStart = 10;
        constexpr int broadcastMode = 0xF;
        const FrameBytes bytes = m_telegram.data();
        const ByteView data = bytes.view();
        const Address to = bigEndian16(data, 0) & highestAddress;
        const Address from = bigEndian16(data, 2) & highestAddress;
        const auto add = [&](const char* key, const QString& label, int number, const QString& text,
                             std::size_t offset, std::size_t length) {
            fields.push_back(numberField(key, label, number, dataRange(offset, length), text));
        };
        const bool broadcast = data[0] >> 4 == broadcastMode;
        m_result.source = addressText(from);
        m_result.destination = broadcast ? MvbText::tr("All") : addressText(to);
        add("message_mode", MvbText::tr("Mode"), data[0] >> 4,
            broadcast ? MvbText::tr("Broadcast") : QString(), 0, 1);
        add("destination", MvbText::tr("Destination device"), to, addressText(to), 0, 2);
        add("message_protocol", MvbText::tr("Protocol"), data[2] >> 4, data[2] >> 4 == 8 ? "TCN" : "", 2, 1);
        add("source", MvbText::tr("Source device"), from, addressText(from), 2, 2);
        add("message_size", MvbText::tr("Used bytes"), data[4], {}, 4, 1);
        if (data[4] < networkHeader || data[4] > data.size() - networkHeader)
            return data[4] == 0 ? MvbText::tr("empty packet") : MvbText::tr("packet with an impossible size");
        add("final", MvbText::tr("Final address"), bigEndian16(data, 5), toHexNumber(bigEndian16(data, 5), 4),
            5, 2);
        add("origin", MvbText::tr("Origin address"), bigEndian16(data, 7),
            toHexNumber(bigEndian16(data, 7), 4), 7, 2);
        add("mtc", MvbText::tr("Transport control"), data[9], toHexNumber(data[9], 2), 9, 1);
        const TransportControl control = transportControlOf(data[9]);
        fields.back().children = {
            {"packet", MvbText::tr("Packet"), control.key, control.text, dataRange(9, 1)},
            {"from_caller", MvbText::tr("Sent by the caller"), data[9] >= 0x80, {}, dataRange(9, 1)}};
        if (const ByteView payload = data.subspan(transportStart, data[4] - networkHeader); !payload.empty())
            fields.push_back({"payload", MvbText::tr("Transport data"), toHex(payload), toSpacedHex(payload),
                              dataRange(transportStart, payload.size())});
        return MvbText::tr("message to %1, %2").arg(m_result.destination, control.text);
    }

    void addBroadcast()
    {
        const QString period = toDurationText(std::chrono::microseconds(m_telegram.word()));
        m_result = {MvbText::tr("Master"), MvbText::tr("All"), MvbText::tr("HR-MVB basic period"),
                    MvbText::tr("The basic period is %1").arg(period)};
        addMasterFrame({numberField("basic_period_us", MvbText::tr("Basic period"), m_telegram.word(),
                                    within(m_layout.master, 0, 2), period)});
    }

    void addDamage()
    {
        if (m_telegram.kind == TelegramKind::BrokenMaster) {
            m_result.summary = MvbText::tr("Damaged master frame");
            addMasterFrame({});
        } else if (m_telegram.form == Form::Gateway) {
            m_result.summary = MvbText::tr("Damaged gateway frame");
        } else {
            m_result.summary = passesChecks(m_telegram.slave.view())
                                   ? MvbText::tr("Reply without a master frame")
                                   : MvbText::tr("Noise on the line");
        }
        if (!m_telegram.slave.empty())
            m_result.fields.push_back({.label = MvbText::tr("Reply"),
                                       .text = toSpacedHex(m_telegram.slave.view()),
                                       .range = m_layout.slave});
    }

    void addCapture()
    {
        const double seconds = toSeconds(m_telegram.start);
        Field capture{"bus_time", MvbText::tr("Capture time"), seconds,
                      QString::number(seconds, 'f', 7) + " s"};
        if (m_telegram.form == Form::Samples && m_telegram.reply == Reply::Good) {
            const double gap = double(m_telegram.replyGap.count()) / 1000;
            capture.children.push_back(
                {"reply_gap_us", MvbText::tr("Reply gap"), gap, QString::number(gap, 'f', 2) + " µs"});
        }
        for (const Line line : bothLines) {
            const Reception reception = m_telegram.reception[line];
            if (reception == Reception::Unknown)
                continue;
            const auto [key, text] = reception == Reception::Good ? std::pair("good", MvbText::tr("good"))
                                     : reception == Reception::Damaged
                                         ? std::pair("damaged", MvbText::tr("damaged"))
                                         : std::pair("missing", MvbText::tr("missing"));
            capture.children.push_back({"line_" + nameOf(line).toLower(),
                                        MvbText::tr("Line %1").arg(nameOf(line)), QString(key), text});
        }
        m_result.fields.push_back(capture);
    }

    const Telegram& m_telegram;
    TelegramLayout m_layout;
    const Config& m_config;
    Dissection m_result;
};

} // namespace

Dissection dissectTelegram(const Frame& frame, const Config& config)
{
    TelegramLayout layout;
    const auto telegram = readTelegram(frame.bytes, &layout);
    if (telegram && (frame.ok() || !telegram->readable()))
        return Dissector(*telegram, layout, config).run();
    return {.summary = frame.ok() ? MvbText::tr("Not an MVB telegram in a form that this version knows")
                                  : describe(frame.rejection)};
}

} // namespace fieldwatch::mvb
