#include "protocols/eis/type_a/telegram.h"

#include "protocols/core/error.h"
#include "protocols/core/setting_specs.h"
#include "protocols/eis/eis_text.h"

namespace fieldwatch::eis {

QString describe(ReactionCode code)
{
    switch (code) {
    case ReactionCode::Good: return EisText::tr("good");
    case ReactionCode::NoContinuation: return EisText::tr("error 0x10, unexpected continuation");
    case ReactionCode::BadArea: return EisText::tr("error 0x12, area not supported");
    case ReactionCode::Missing: return EisText::tr("error 0x14, data block missing or too short");
    case ReactionCode::UnknownCommand: return EisText::tr("error 0x16, unknown command");
    }
    return EisText::tr("error %1").arg(toHexNumber(std::uint8_t(code), 2));
}

std::optional<Telegram> Telegram::parse(ByteView bytes)
{
    if (bytes.size() < 4 || (bytes[0] != 0 && bytes[0] != 0xFF) || bytes[1] != 0)
        return std::nullopt;
    Telegram telegram{Order(bytes[2]), bytes[0] != 0};
    if (bytes.size() < telegram.headerSize())
        return std::nullopt;
    if (telegram.order == Order::Reaction)
        telegram.code = ReactionCode(bytes[3]);
    else
        telegram.area = bytes[3];
    if (telegram.headerSize() > 4) {
        telegram.block = bytes[4];
        telegram.word = bytes[5];
        telegram.words = bigEndian16(bytes, 6);
    }
    telegram.data = fieldwatch::toBytes(bytes.subspan(telegram.headerSize()));
    return telegram;
}

std::optional<Telegram> Telegram::inBlock(ByteView frame)
{
    return parse(blockData(frame).value_or(Bytes()));
}

Bytes Telegram::toBytes() const
{
    constexpr std::uint8_t unused = 0xFF;
    Bytes bytes{std::uint8_t(continuation ? 0xFF : 0),
                0,
                std::uint8_t(order),
                order == Order::Reaction ? std::uint8_t(code) : area,
                block,
                word,
                std::uint8_t(words >> 8),
                std::uint8_t(words),
                unused,
                unused};
    bytes.resize(headerSize());
    append(bytes, data);
    return bytes;
}

std::optional<Job> JobTracker::follow(const Telegram& telegram)
{
    if (telegram.order == Order::Reaction) {
        std::optional<Job> ended = std::exchange(m_open, std::nullopt);
        if (!ended)
            return ended;
        m_rest.reset();
        if (telegram.code == ReactionCode::Good && ended->total > ended->size())
            m_rest = Job{ended->order, ended->area, ended->block, ended->offset + ended->size(),
                         ended->total - ended->size()};
        return ended;
    }
    if (telegram.continuation)
        m_open = m_rest && m_rest->order == telegram.order ? m_rest : std::nullopt;
    else
        m_open = Job{telegram.order, telegram.area, telegram.block, 2 * std::size_t(telegram.word),
                     2 * std::size_t(telegram.words)};
    if (m_open)
        m_open->data = telegram.data;
    return m_open;
}

BlockMap::BlockMap(const Settings& settings, const Station& station)
    : indications(std::uint8_t(settings.integer("indication-block"))),
      controls(std::uint8_t(settings.integer("control-block"))),
      trainNumbers(std::uint8_t(settings.integer("train-block"))),
      clock(std::uint8_t(settings.integer("clock-block"))),
      fetchSize(std::size_t(settings.integer("fetch-size")))
{
    if (std::set{indications, controls, trainNumbers, clock}.size() < 4)
        throw UsageError(
            EisText::tr("indication-block, control-block, train-block and clock-block must all differ."));
    for (const Element& element : station.elements) {
        if (element.offset)
            elements[std::size_t(*element.offset)] = element.id;
    }
    constexpr std::size_t sizeWithoutList = 64;
    if (fetchSize == 0)
        fetchSize = elements.empty() ? sizeWithoutList : elements.rbegin()->first + 1;
}

std::vector<SettingSpec> BlockMap::specs()
{
    return {
        integerSpec("indication-block", EisText::tr("Data block of indications"), 5, 0, 255),
        integerSpec("control-block", EisText::tr("Data block of controls"), 10, 0, 255),
        integerSpec("train-block", EisText::tr("Data block of train numbers"), 11, 0, 255),
        integerSpec("clock-block", EisText::tr("Data block of the clock"), 12, 0, 255),
        integerSpec("fetch-size", EisText::tr("Bytes of indications to fetch"), 0, 0, int(blockSize), {},
                    SettingUse::Master,
                    EisText::tr("With 0, as many as the element list needs, or 64 without one.")),
    };
}

std::vector<Record> BlockMap::records(std::size_t offset, ByteView data) const
{
    std::vector<Record> found;
    for (std::size_t index = 0; index < data.size() && offset + index < blockSize; ++index) {
        const auto named = elements.find(offset + index);
        found.push_back(
            {named == elements.end() ? ElementId{Kind::Byte, ElementNumber(offset + index)} : named->second,
             data[index]});
    }
    return found;
}

TypeARules::TypeARules(const LinkSetup& setup, const Station& station)
    : procedure(setup), blocks(setup.settings, station),
      reactionTimeout(setup.settings.milliseconds("reaction-timeout"))
{
}

std::vector<SettingSpec> TypeARules::specs()
{
    std::vector<SettingSpec> specs = BlockMap::specs();
    std::ranges::move(ProcedureRules::specs(), std::back_inserter(specs));
    specs.push_back(integerSpec("reaction-timeout", EisText::tr("Wait for the reaction telegram"), 5000, 10,
                                60'000, "ms"));
    return specs;
}

} // namespace fieldwatch::eis
