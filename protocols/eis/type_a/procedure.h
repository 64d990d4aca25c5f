#pragma once

#include "protocols/core/link_setup.h"
#include "protocols/core/stream_decoder.h"
#include "protocols/core/talker.h"

namespace fieldwatch::eis {

/// The control characters of the 3964R procedure.
enum class Character : std::uint8_t { Stx = 0x02, Etx = 0x03, Dle = 0x10, Nak = 0x15 };

/// The data with each DLE doubled, then DLE, ETX and the block check character.
Bytes buildBlock(ByteView data);
/// Nothing unless `frame` has the shape of a block. Its check is not looked at.
std::optional<Bytes> blockData(ByteView frame);
/// The check character that a block should end with.
std::uint8_t blockCheck(ByteView frame);
bool isCharacter(const Frame& frame, Character character);

struct ProcedureRules {
    explicit ProcedureRules(const LinkSetup& setup);
    static std::vector<SettingSpec> specs();

    LineSettings line;
    Duration characterTimeout;
    Duration acknowledgeTimeout;
    int attempts;
};

/// Cuts a stream into handshake characters and blocks.
class BlockDecoder final : public StreamDecoder {
public:
    explicit BlockDecoder(const ProcedureRules& rules) : m_characterTimeout(rules.characterTimeout) {}
    Time deadline() const override;

private:
    Cut cut(ByteView rest, CutContext context) const override;

    Duration m_characterTimeout;
};

/// One end of the 3964R procedure, which carries one block at a time in either direction.
class Procedure {
public:
    /// When both ends send STX at once, the low one gives way.
    enum class Rank : std::uint8_t { High, Low };

    struct Outcome {
        bool sent = false;
        bool failed = false;
        std::optional<Bytes> received;
    };

    Procedure(const ProcedureRules& rules, Rank rank) : m_rules(rules), m_rank(rank) {}

    /// Takes the place of a block that is still waiting.
    void send(ByteView data, Time now, TalkerOutput& output);
    void reset();
    Outcome onFrame(const Frame& frame, TalkerOutput& output);
    Outcome advance(Time now, TalkerOutput& output);
    Time deadline() const { return m_due; }
    bool isSending() const { return !m_block.empty(); }

private:
    enum class State : std::uint8_t { Idle, Connecting, Transferring, Receiving };

    void connect(Time now, TalkerOutput& output);
    void accept(Time now, TalkerOutput& output);
    Outcome receive(const Frame& frame, TalkerOutput& output);
    Outcome retry(Time now, TalkerOutput& output);
    void rest();

    ProcedureRules m_rules;
    Rank m_rank;
    State m_state = State::Idle;
    Bytes m_block;
    int m_failedConnections = 0;
    int m_failedTransfers = 0;
    Time m_due = never;
};

} // namespace fieldwatch::eis
