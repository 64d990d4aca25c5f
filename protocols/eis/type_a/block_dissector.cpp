#include "protocols/eis/type_a/block_dissector.h"

#include "protocols/core/fields.h"
#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

namespace {

/// Names the parts of one telegram.
class TelegramDissector {
public:
    TelegramDissector(ByteView frame, const Telegram& telegram, const Profile& profile)
        : m_frame(frame), m_telegram(telegram), m_profile(profile)
    {
    }

    Dissection header()
    {
        const Order order = m_telegram.order;
        const bool isReaction = order == Order::Reaction;
        const char* key = isReaction              ? "reaction"
                          : order == Order::Send  ? "send"
                          : order == Order::Fetch ? "fetch"
                                                  : "other";
        const QString name = isReaction             ? EisText::tr("Reaction")
                             : order == Order::Send ? "SEND"
                             : order == Order::Fetch
                                 ? "FETCH"
                                 : EisText::tr("Command %1").arg(toHexNumber(std::uint8_t(order), 2));
        Dissection result{isReaction ? "EIS" : "LDTS", isReaction ? "LDTS" : "EIS", name, name};
        result.fields = {
            {"continuation", EisText::tr("Continuation"), m_telegram.continuation, {}, range(0, 2)},
            {"message", EisText::tr("Message"), QString(key), name, range(2, 1)}};
        if (isReaction) {
            result.fields.push_back(numberField("error", EisText::tr("Result"), std::uint8_t(m_telegram.code),
                                                range(3, 1), describe(m_telegram.code)));
            result.summary += ", " + describe(m_telegram.code);
        } else if (m_telegram.continuation) {
            result.summary += ' ' + EisText::tr("(continued)");
        } else {
            const QString area =
                m_telegram.area == Telegram::dataBlockArea ? "DB" : toHexNumber(m_telegram.area, 2) + ' ';
            result.fields.insert(
                result.fields.end(),
                {numberField("area", EisText::tr("Area"), m_telegram.area, range(3, 1), area),
                 numberField("block", EisText::tr("Data block"), m_telegram.block, range(4, 1)),
                 numberField("word", EisText::tr("First word"), m_telegram.word, range(5, 1)),
                 numberField("count", EisText::tr("Count"), m_telegram.words, range(6, 2))});
            result.summary = EisText::tr("%1 %2, word %3, count %4")
                                 .arg(name, area + QString::number(m_telegram.block),
                                      QString::number(m_telegram.word), QString::number(m_telegram.words));
        }
        if (!m_telegram.data.empty())
            result.fields.push_back({"data", EisText::tr("Data"), toHex(m_telegram.data), {}, dataRange()});
        return result;
    }

    /// Says what the data holds.
    QString addData(const Job& job, const BlockMap& blocks, std::vector<Field>& fields) const
    {
        if (job.is(Order::Send, blocks.trainNumbers))
            return addTrainFields(m_telegram.data, dataRange(), m_profile, fields);
        if (job.is(Order::Send, blocks.clock))
            return addClockField(m_telegram.data, dataRange(), fields);
        const BitUse use = job.order == Order::Send ? BitUse::Controls : BitUse::Indications;
        if (!job.is(job.order, use == BitUse::Controls ? blocks.controls : blocks.indications))
            return {};
        std::vector<Record> shown;
        std::size_t index = m_telegram.headerSize();
        for (const Record& record : blocks.records(job.offset, m_telegram.data)) {
            if (record.bits != 0 || (use == BitUse::Indications && record.id.kind != Kind::Byte)) {
                fields.push_back(recordField(record, use, range(index, 1), m_profile));
                shown.push_back(record);
            }
            ++index;
        }
        return recordsSummary(shown, use, m_profile);
    }

private:
    /// Where a byte of the telegram lies in the block, in which each DLE is doubled.
    std::size_t place(std::size_t index) const
    {
        std::size_t at = 0;
        for (; index > 0; --index)
            at += Character(m_frame[at]) == Character::Dle ? 2 : 1;
        return at;
    }

    ByteRange range(std::size_t index, std::size_t count) const
    {
        return {place(index), place(index + count) - place(index)};
    }
    ByteRange dataRange() const { return range(m_telegram.headerSize(), m_telegram.data.size()); }

    ByteView m_frame;
    const Telegram& m_telegram;
    const Profile& m_profile;
};

Dissection dissectCharacter(const Frame& frame)
{
    const auto named = [](const QString& name, const QString& meaning) {
        return Dissection{.function = name,
                          .summary = name + ": " + meaning,
                          .fields = {{"message", EisText::tr("Message"), name.toLower(), name, {0, 1}}}};
    };
    if (isCharacter(frame, Character::Stx))
        return named("STX", EisText::tr("asks to send"));
    if (isCharacter(frame, Character::Dle))
        return named("DLE", EisText::tr("agrees"));
    if (isCharacter(frame, Character::Nak))
        return named("NAK", EisText::tr("refuses"));
    return {.summary = describe(frame.ok() ? Rejection::BadContent : frame.rejection)};
}

} // namespace

Dissection dissectBlock(const Frame& frame, History earlier, const BlockMap& blocks, const Profile& profile)
{
    const auto data = blockData(frame.bytes);
    if (!data)
        return dissectCharacter(frame);
    Dissection result{
        .function = EisText::tr("Block"),
        .summary = EisText::tr("Block without an RK512 header"),
        .fields = {{"data", EisText::tr("Data"), toHex(*data), {}, {0, frame.bytes.size() - 3}}}};
    if (const auto telegram = Telegram::parse(*data)) {
        JobTracker jobs;
        for (const Frame& before : earlier) {
            if (const auto other = before.ok() ? Telegram::inBlock(before.bytes) : std::nullopt)
                jobs.follow(*other);
        }
        TelegramDissector dissector(frame.bytes, *telegram, profile);
        result = dissector.header();
        const auto job = frame.ok() ? jobs.follow(*telegram) : std::nullopt;
        if (const QString detail = job ? dissector.addData(*job, blocks, result.fields) : QString();
            !detail.isEmpty())
            result.summary += ": " + detail;
    }
    const ByteRange last{frame.bytes.size() - 1, 1};
    const QString carried = toHexNumber(frame.bytes.back(), 2);
    result.fields.push_back(numberField("bcc", "BCC", frame.bytes.back(), last, carried));
    if (const std::uint8_t expected = blockCheck(frame.bytes); expected != frame.bytes.back()) {
        result.fields.push_back(numberField("expected_bcc", EisText::tr("Expected BCC"), expected, last,
                                            toHexNumber(expected, 2)));
        result.summary = EisText::tr("BCC is %1, but should be %2").arg(carried, toHexNumber(expected, 2));
    }
    return result;
}

} // namespace fieldwatch::eis
