#include "protocols/eis/type_a/procedure.h"

#include "protocols/core/setting_specs.h"
#include "protocols/eis/eis_text.h"
#include "protocols/eis/profile.h"

namespace fieldwatch::eis {

namespace {

constexpr auto dleByte = std::uint8_t(Character::Dle);
constexpr auto etxByte = std::uint8_t(Character::Etx);
/// A header and 128 bytes of data, all of them doubled, and the ending.
constexpr std::size_t longestBlock = 2 * (10 + 128) + 3;

void sendCharacter(Character character, TalkerOutput& output)
{
    output.send(Bytes{std::uint8_t(character)});
}

} // namespace

Bytes buildBlock(ByteView data)
{
    Bytes block;
    for (const std::uint8_t byte : data)
        block.insert(block.end(), byte == dleByte ? 2 : 1, byte);
    append(block, Bytes{dleByte, etxByte, 0});
    block.back() = blockCheck(block);
    return block;
}

std::optional<Bytes> blockData(ByteView frame)
{
    Bytes data;
    for (std::size_t at = 0; at + 2 < frame.size(); ++at) {
        if (frame[at] == dleByte && frame[++at] != dleByte)
            return frame[at] == etxByte && at + 2 == frame.size() ? std::optional(data) : std::nullopt;
        data.push_back(frame[at]);
    }
    return std::nullopt;
}

std::uint8_t blockCheck(ByteView frame)
{
    std::uint8_t check = 0;
    for (const std::uint8_t byte : frame.first(frame.size() - 1))
        check ^= byte;
    return check;
}

bool isCharacter(const Frame& frame, Character character)
{
    return frame.ok() && frame.bytes.size() == 1 && frame.bytes.front() == std::uint8_t(character);
}

ProcedureRules::ProcedureRules(const LinkSetup& setup)
    : line(setup.line), characterTimeout(setup.settings.milliseconds("character-timeout")),
      acknowledgeTimeout(setup.settings.milliseconds("acknowledge-timeout")),
      attempts(setup.settings.integer("attempts"))
{
}

std::vector<SettingSpec> ProcedureRules::specs()
{
    return {
        integerSpec("character-timeout", EisText::tr("Longest gap within a block"), 220, 10, 60'000, "ms"),
        integerSpec("acknowledge-timeout", EisText::tr("Wait for DLE"), 2000, 10, 60'000, "ms"),
        integerSpec("attempts", EisText::tr("Attempts"), 6, 1, 20),
    };
}

Time BlockDecoder::deadline() const
{
    const Stamp latest = latestArrival();
    return latest ? *latest + m_characterTimeout : never;
}

Cut BlockDecoder::cut(ByteView rest, CutContext context) const
{
    // The bytes of a broken block must not pass for handshake characters.
    if (context.insideDamage)
        return Cut::reject(Rejection::Noise);
    if (const auto first = Character(rest[0]);
        first == Character::Stx || first == Character::Dle || first == Character::Nak)
        return Cut::uncheckedFrame(1);
    for (std::size_t at = 1; at + 3 <= longestBlock; ++at) {
        if (at + 1 >= rest.size())
            return Cut::incomplete();
        if (rest[at] != dleByte || rest[++at] == dleByte)
            continue;
        if (rest[at] != etxByte)
            return Cut::discard(Rejection::BadSymbol, at - 1);
        if (at + 1 >= rest.size())
            return Cut::incomplete();
        const ByteView block = rest.first(at + 2);
        return block.back() == blockCheck(block) ? Cut::frame(block.size())
                                                 : Cut::discard(Rejection::BadCheck, block.size());
    }
    return Cut::discard(Rejection::BadLength, longestRejectedRun);
}

void Procedure::send(ByteView data, Time now, TalkerOutput& output)
{
    m_block = buildBlock(data);
    m_failedConnections = m_failedTransfers = 0;
    if (m_state != State::Receiving)
        connect(now, output);
}

void Procedure::reset()
{
    m_block.clear();
    rest();
}

void Procedure::rest()
{
    m_state = State::Idle;
    m_due = never;
}

void Procedure::connect(Time now, TalkerOutput& output)
{
    m_state = State::Connecting;
    m_due = now + m_rules.line.wireTime(1) + m_rules.acknowledgeTimeout;
    sendCharacter(Character::Stx, output);
}

void Procedure::accept(Time now, TalkerOutput& output)
{
    m_state = State::Receiving;
    m_due = now + m_rules.line.wireTime(longestBlock) + m_rules.acknowledgeTimeout;
    sendCharacter(Character::Dle, output);
}

Procedure::Outcome Procedure::onFrame(const Frame& frame, TalkerOutput& output)
{
    const bool isStx = isCharacter(frame, Character::Stx);
    const bool isDle = isCharacter(frame, Character::Dle);
    if (m_state == State::Transferring && (isDle || isStx)) {
        // An STX here opens the answer, so only the DLE was lost. Repeating the block would have it run
        // twice.
        reset();
        if (isStx)
            accept(frame.time, output);
        return {.sent = true};
    }
    if (isStx) {
        if (m_state != State::Connecting || m_rank == Rank::Low)
            accept(frame.time, output);
        return {};
    }
    if (m_state == State::Connecting && isDle) {
        m_state = State::Transferring;
        m_due = frame.time + m_rules.line.wireTime(m_block.size()) + m_rules.acknowledgeTimeout;
        output.send(m_block);
        return {};
    }
    return m_state == State::Connecting || m_state == State::Transferring ? retry(frame.time, output)
                                                                          : receive(frame, output);
}

Procedure::Outcome Procedure::receive(const Frame& frame, TalkerOutput& output)
{
    if (isCharacter(frame, Character::Dle))
        return {};
    Outcome outcome{.received =
                        frame.ok() && m_state == State::Receiving ? blockData(frame.bytes) : std::nullopt};
    if (!isCharacter(frame, Character::Nak))
        sendCharacter(outcome.received ? Character::Dle : Character::Nak, output);
    rest();
    // A block that gave way goes next, unless the owner has a newer one in answer to what came.
    if (isSending())
        m_due = frame.time;
    return outcome;
}

Procedure::Outcome Procedure::advance(Time now, TalkerOutput& output)
{
    if (m_due > now)
        return {};
    if (m_state == State::Connecting || m_state == State::Transferring)
        return retry(now, output);
    if (m_state == State::Receiving)
        sendCharacter(Character::Nak, output);
    rest();
    if (isSending())
        connect(now, output);
    return {};
}

Procedure::Outcome Procedure::retry(Time now, TalkerOutput& output)
{
    if (m_state == State::Transferring)
        m_failedConnections = 0;
    if (++(m_state == State::Connecting ? m_failedConnections : m_failedTransfers) < m_rules.attempts) {
        connect(now, output);
        return {};
    }
    reset();
    sendCharacter(Character::Nak, output);
    return {.failed = true};
}

} // namespace fieldwatch::eis
