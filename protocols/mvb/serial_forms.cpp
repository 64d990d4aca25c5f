#include "protocols/mvb/serial_forms.h"

#include <charconv>

namespace fieldwatch::mvb {

namespace {

constexpr std::uint8_t gatewayFlag = 0x7E;
constexpr std::uint8_t gatewayEscape = 0x7D;
constexpr std::uint8_t gatewayEscapeBit = 0x20;
constexpr std::uint8_t gatewayProcessData = 0x21;
constexpr std::size_t gatewayHeaderSize = 4;
constexpr std::size_t mostLeadingFlags = 16;
constexpr std::size_t longestGatewayFrame = mostLeadingFlags + 2 * (gatewayHeaderSize + 32 + 2) + 1;
constexpr std::size_t longestTextLine = 200;
/// Marks the HR-MVB broadcast in the master column.
constexpr char basicPeriodMark = 'T';
/// Stands for a reply of which nothing could be read.
constexpr char garbledMark = '?';

bool isDigit(char character)
{
    return character >= '0' && character <= '9';
}

std::string_view withoutPadding(std::string_view text)
{
    constexpr std::string_view padding = " \t\r\n\"";
    const std::size_t first = text.find_first_not_of(padding);
    return first == std::string_view::npos ? text.substr(0, 0)
                                           : text.substr(first, text.find_last_not_of(padding) - first + 1);
}

std::optional<FrameBytes> parseHexFrame(std::string_view text)
{
    if (text.size() % 2 != 0 || text.size() > 2 * FrameBytes::capacity)
        return std::nullopt;
    FrameBytes frame;
    for (const char* pair = text.data(); pair != text.data() + text.size(); pair += 2) {
        std::uint8_t byte = 0;
        if (std::from_chars(pair, pair + 2, byte, 16).ptr != pair + 2)
            return std::nullopt;
        frame.push(byte);
    }
    return frame;
}

void appendHexFrame(Bytes& to, const FrameBytes& frame)
{
    constexpr std::string_view digits = "0123456789abcdef";
    for (const std::uint8_t byte : frame.view()) {
        to.push_back(std::uint8_t(digits[byte >> 4]));
        to.push_back(std::uint8_t(digits[byte & 15]));
    }
}

/// By line, and then in the order of Reception.
constexpr PerLine<std::string_view> receptionLetters{{".Aa-", ".Bb-"}};

bool readReceptions(std::string_view text, Telegram& telegram)
{
    if (text.size() != bothLines.size())
        return text.empty();
    for (const Line line : bothLines) {
        const std::size_t found = receptionLetters[line].find(text[std::size_t(line)]);
        if (found == std::string_view::npos)
            return false;
        telegram.reception[line] = Reception(found);
    }
    return true;
}

std::uint16_t gatewayCrc(ByteView bytes)
{
    return qChecksum(QByteArrayView(bytes.data(), qsizetype(bytes.size())), Qt::ChecksumIso3309);
}

Cut cutGatewayFrame(ByteView rest)
{
    std::size_t body = 0;
    while (body < rest.size() && body < mostLeadingFlags && rest[body] == gatewayFlag)
        ++body;
    if (body == rest.size())
        return Cut::incomplete();
    if (rest[body] != gatewayProcessData)
        return Cut::reject(Rejection::Noise);
    const ByteView window = rest.first(std::min(rest.size(), longestGatewayFrame));
    const auto closing = std::find(window.begin() + std::ptrdiff_t(body), window.end(), gatewayFlag);
    if (closing == window.end())
        return window.size() < longestGatewayFrame ? Cut::incomplete() : Cut::reject(Rejection::BadEnd);
    const auto size = std::size_t(closing - window.begin()) + 1;
    TelegramLayout layout;
    const auto telegram = readGatewayFrame(rest.first(size), layout);
    const Rejection fault = telegram ? telegram->fault : Rejection::BadLength;
    return fault == Rejection::None ? Cut::frame(size) : Cut::reject(fault, size);
}

Cut cutTextLine(ByteView rest)
{
    for (std::size_t index = 0; index < std::min(rest.size(), longestTextLine); ++index) {
        const std::uint8_t byte = rest[index];
        if (byte == '\n') {
            TelegramLayout layout;
            const auto telegram = readTextLine(rest.first(index + 1), layout);
            if (telegram && telegram->readable())
                return Cut::frame(index + 1);
            // A search inside the line would find it again with the first digits of its time cut off.
            return Cut::discard(telegram ? telegram->fault : Rejection::BadContent, index + 1);
        }
        if ((byte < ' ' && byte != '\r' && byte != '\t') || byte >= gatewayFlag)
            return Cut::reject(Rejection::Noise);
    }
    return rest.size() < longestTextLine ? Cut::incomplete() : Cut::reject(Rejection::Noise);
}

} // namespace

std::optional<Duration> parseSeconds(std::string_view text)
{
    if (text.empty() || !isDigit(text.front()))
        return std::nullopt;
    if (text.find_first_of("eE") != std::string_view::npos) {
        bool ok = false;
        const double seconds = QByteArrayView(text.data(), qsizetype(text.size())).toDouble(&ok);
        return ok && seconds <= toSeconds(latestStart) ? std::optional(fromSeconds(seconds)) : std::nullopt;
    }
    // A double would lose the microseconds of a Unix time.
    const std::size_t point = std::min(text.find_first_of(".,"), text.size());
    std::int64_t whole = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + point, whole);
    if (error != std::errc() || end != text.data() + point || whole >= latestStart / 1s)
        return std::nullopt;
    Duration time = std::chrono::seconds(whole);
    Duration place = 100ms;
    for (const char digit : text.substr(std::min(point + 1, text.size()))) {
        if (!isDigit(digit))
            return std::nullopt;
        time += (digit - '0') * place;
        place /= 10;
    }
    return time;
}

std::optional<Telegram> readTextLine(ByteView line, TelegramLayout& layout)
{
    const std::string_view text(reinterpret_cast<const char*>(line.data()), line.size());
    const std::size_t other = text.find_first_of(";\t");
    const char separator = other == std::string_view::npos ? ',' : text[other];
    std::string_view rest = text;
    const auto column = [&] {
        const std::size_t end = std::min(rest.find(separator), rest.size());
        const std::string_view cell = withoutPadding(rest.substr(0, end));
        rest.remove_prefix(std::min(end + 1, rest.size()));
        return cell;
    };
    const auto start = parseSeconds(column());
    std::string_view masterText = column();
    const std::string_view slaveText = column();

    Telegram telegram{.form = Form::Text};
    if (masterText.starts_with(basicPeriodMark)) {
        telegram.kind = TelegramKind::BasicPeriod;
        masterText.remove_prefix(1);
    }
    const auto master = parseHexFrame(masterText);
    if (!start || !master || master->size() != masterFrameSize || !readReceptions(column(), telegram) ||
        rest.find_first_not_of(",; \t\r\n") != std::string_view::npos)
        return std::nullopt;
    telegram.start = *start;
    telegram.master = *master;
    layout = {{std::size_t(masterText.data() - text.data()), masterText.size()},
              {std::size_t(slaveText.data() - text.data()), slaveText.size()}};

    if (!passesChecks(master->view())) {
        telegram.kind = TelegramKind::BrokenMaster;
        telegram.fault = Rejection::BadCheck;
    } else if (telegram.kind == TelegramKind::Poll && !slaveText.empty()) {
        telegram.answer(parseHexFrame(slaveText).value_or(FrameBytes()));
    }
    return telegram;
}

void appendTextLine(Bytes& to, const Telegram& telegram)
{
    // Seven decimals: the tenths of a microsecond follow a leading 1, which becomes the point.
    constexpr std::int64_t perSecond = 10'000'000;
    const std::int64_t ticks = (telegram.start + 50ns) / 100ns;
    std::array<char, 40> digits{};
    char* const point = std::to_chars(digits.data(), digits.data() + 20, ticks / perSecond).ptr;
    char* const end = std::to_chars(point, point + 20, perSecond + ticks % perSecond).ptr;
    *point = '.';
    to.insert(to.end(), digits.data(), end);
    to.push_back(',');
    if (telegram.kind == TelegramKind::BasicPeriod)
        to.push_back(basicPeriodMark);
    appendHexFrame(to, telegram.master);
    to.push_back(',');
    appendHexFrame(to, telegram.slave);
    if (telegram.reply == Reply::Damaged && telegram.slave.empty())
        to.push_back(garbledMark);
    to.push_back(',');
    for (const Line line : bothLines)
        to.push_back(std::uint8_t(receptionLetters[line][std::size_t(telegram.reception[line])]));
    to.push_back('\n');
}

bool startsGatewayFrame(std::uint8_t byte)
{
    return byte == gatewayFlag || byte == gatewayProcessData;
}

std::optional<Telegram> readGatewayFrame(ByteView frame, TelegramLayout& layout)
{
    std::array<std::uint8_t, longestGatewayFrame> plain{};
    std::array<std::size_t, longestGatewayFrame> offsets{};
    std::size_t size = 0;
    if (frame.size() > longestGatewayFrame)
        return std::nullopt;
    for (std::size_t index = 0; index < frame.size(); ++index) {
        if (frame[index] == gatewayFlag)
            continue;
        offsets[size] = index;
        const bool escaped = frame[index] == gatewayEscape && index + 1 < frame.size();
        plain[size++] = escaped ? frame[++index] ^ gatewayEscapeBit : frame[index];
    }
    if (plain[0] != gatewayProcessData || plain[1] > unsigned(FCode::Process256))
        return std::nullopt;
    const auto code = FCode(plain[1]);
    const std::size_t crcAt = gatewayHeaderSize + replySize(code);
    if (size != crcAt + 2)
        return std::nullopt;
    layout = {{offsets[1], offsets[gatewayHeaderSize] - offsets[1]},
              {offsets[gatewayHeaderSize], offsets[crcAt] - offsets[gatewayHeaderSize]}};

    const ByteView covered(plain.data(), crcAt);
    const Address port = bigEndian16(covered, 2);
    const bool crcHolds = gatewayCrc(covered) == (plain[crcAt] | plain[crcAt + 1] << 8);
    if (!crcHolds || port > highestAddress)
        return Telegram{.form = Form::Gateway,
                        .kind = TelegramKind::Stray,
                        .fault = crcHolds ? Rejection::BadContent : Rejection::BadCheck};
    Telegram telegram{.form = Form::Gateway, .master = withChecks(masterWord(code, port))};
    telegram.answer(withChecks(covered.subspan(gatewayHeaderSize)));
    return telegram;
}

void appendGatewayFrame(Bytes& to, const Telegram& telegram)
{
    Bytes plain{gatewayProcessData, std::uint8_t(telegram.code()), std::uint8_t(telegram.address() >> 8),
                std::uint8_t(telegram.address())};
    append(plain, telegram.data().view());
    const std::uint16_t crc = gatewayCrc(plain);
    append(plain, std::array{std::uint8_t(crc), std::uint8_t(crc >> 8)});
    to.push_back(gatewayFlag);
    for (const std::uint8_t byte : plain) {
        const bool special = byte == gatewayFlag || byte == gatewayEscape;
        if (special)
            to.push_back(gatewayEscape);
        to.push_back(special ? byte ^ gatewayEscapeBit : byte);
    }
    to.push_back(gatewayFlag);
}

Cut SerialDecoder::cut(ByteView rest, CutContext context) const
{
    // A frame that shares its first flag can only follow a good one.
    const bool gateway = rest[0] == gatewayFlag || (rest[0] == gatewayProcessData && !context.insideDamage);
    if (gateway && m_only != Form::Text)
        return cutGatewayFrame(rest);
    if (isDigit(char(rest[0])) && m_only != Form::Gateway && !context.insideDamage)
        return cutTextLine(rest);
    return Cut::reject(Rejection::Noise);
}

} // namespace fieldwatch::mvb
