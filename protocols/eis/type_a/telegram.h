#pragma once

#include "protocols/eis/profile.h"
#include "protocols/eis/type_a/procedure.h"

namespace fieldwatch::eis {

/// The third byte of an RK512 header.
enum class Order : std::uint8_t { Reaction = 0x00, Send = 0x41, Fetch = 0x45 };

enum class ReactionCode : std::uint8_t {
    Good = 0x00,
    NoContinuation = 0x10,
    BadArea = 0x12,
    Missing = 0x14,
    UnknownCommand = 0x16
};

QString describe(ReactionCode code);

/// What a 3964R block holds.
struct Telegram {
    static constexpr std::uint8_t dataBlockArea = 0x44;
    static constexpr std::size_t mostData = 128;

    Order order = Order::Reaction;
    bool continuation = false;
    ReactionCode code = ReactionCode::Good;
    std::uint8_t area = dataBlockArea;
    std::uint8_t block = 0;
    std::uint8_t word = 0;
    std::uint16_t words = 0;
    Bytes data;

    static std::optional<Telegram> parse(ByteView bytes);
    static std::optional<Telegram> inBlock(ByteView frame);
    std::size_t headerSize() const { return order == Order::Reaction || continuation ? 4 : 10; }
    Bytes toBytes() const;

    bool operator==(const Telegram&) const = default;
};

/// The part of a data block that one telegram sends or fetches. Sizes are in bytes.
struct Job {
    Order order = Order::Fetch;
    std::uint8_t area = Telegram::dataBlockArea;
    std::uint8_t block = 0;
    std::size_t offset = 0;
    /// This telegram's and those of its continuations.
    std::size_t total = 0;
    Bytes data;

    std::size_t size() const { return std::min(total, Telegram::mostData); }
    bool is(Order wanted, std::uint8_t number) const
    {
        return order == wanted && area == Telegram::dataBlockArea && block == number;
    }
};

/// Pairs reactions with their commands, and places continuations.
class JobTracker {
public:
    /// The job that a command asks for, or that a reaction ends.
    std::optional<Job> follow(const Telegram& telegram);

private:
    friend struct Snapshot;

    std::optional<Job> m_open;
    std::optional<Job> m_rest;
};

/// Which data blocks hold what, and where each element's byte lies in them.
struct BlockMap {
    static constexpr std::size_t blockSize = Element::lastOffset + 1;

    BlockMap(const Settings& settings, const Station& station);
    static std::vector<SettingSpec> specs();

    /// A record for each byte. One that the element list does not name is of Kind::Byte.
    std::vector<Record> records(std::size_t offset, ByteView data) const;

    std::uint8_t indications;
    std::uint8_t controls;
    std::uint8_t trainNumbers;
    std::uint8_t clock;
    std::map<std::size_t, ElementId> elements;
    /// How many bytes of indications the master fetches.
    std::size_t fetchSize;
};

struct TypeARules {
    TypeARules(const LinkSetup& setup, const Station& station);
    static std::vector<SettingSpec> specs();

    ProcedureRules procedure;
    BlockMap blocks;
    Duration reactionTimeout;
};

using SharedTypeARules = std::shared_ptr<const TypeARules>;

} // namespace fieldwatch::eis
