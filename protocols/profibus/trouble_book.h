#pragma once

#include "protocols/core/condition.h"
#include "protocols/profibus/address.h"

#include <map>

namespace fieldwatch::profibus {

/// What the monitor can find wrong. The first six are the faults of the paper.
enum class Trouble : std::uint8_t {
    SeveralTokens,
    TokenLost,
    TokenLostInPassing,
    DuplicateAddress,
    FaultyTransceiver,
    StationLost,
    ParameterFault,
    ConfigurationFault,
    Diagnosis,
    OwnAddressInUse,
    Unreadable,
    Silent,
};
inline constexpr std::size_t troubleCount = 12;
inline constexpr std::size_t paperFaultCount = 6;

/// The address of a trouble that is no one station's.
inline constexpr Address wholeBus = broadcastAddress;

QString keyOf(Trouble trouble);
QString describe(Trouble trouble);

/// When, and on which frame, something is seen, and where conditions go.
struct Moment {
    Time time{};
    FrameNumber frame = 0;
    ConditionSink& sink;
};

/// Keeps raised and cleared in step, and keeps a flapping bus from flooding the journal. Texts come as
/// functions, so that none is built for what is already known.
class TroubleBook {
public:
    /// How often a trouble has come, and its latest alarm.
    struct Tally {
        std::uint64_t count = 0;
        Time time{};
        FrameNumber frame = 0;
        QString text;
    };

    template <class Text>
    void raise(Trouble trouble, Address address, const Moment& moment, const Text& text)
    {
        if (!stands(trouble, address) && occur(trouble, address, moment))
            announce(trouble, address, moment, text());
    }
    void clear(Trouble trouble, Address address, const Moment& moment)
    {
        if (stands(trouble, address))
            release(trouble, address, moment, {});
    }
    /// For what is over as soon as it is seen. The alarm stays until it has not come again for a while.
    template <class Text>
    void flash(Trouble trouble, Address address, const Moment& moment, const Text& text)
    {
        raise(trouble, address, moment, text);
        release(trouble, address, moment, flashTime);
    }
    /// An event for the journal. A burst of them is cut short.
    template <class Text>
    void note(Address address, const Moment& moment, const Text& text)
    {
        if (mayNote(moment.time))
            sendNote(address, moment, text());
    }
    /// A station that joins is the one of the paper's faults that needs no operator.
    template <class Text>
    void noteJoin(Address address, const Moment& moment, const Text& text)
    {
        ++m_joins.count;
        m_joins.time = moment.time;
        m_joins.frame = moment.frame;
        note(address, moment, [&] { return m_joins.text = text(); });
    }
    /// Clears all of a station's alarms at once.
    void forget(Address address, const Moment& moment);
    void resetTallies()
    {
        m_tallies = {};
        m_joins = {};
    }

    void advance(Time now, ConditionSink& sink);
    /// Puts off every clearing that is due, by the time for which nothing could be heard.
    void postpone(Duration gap);
    Time deadline() const { return m_deadline; }

    /// Whether its cause is there now.
    bool stands(Trouble trouble, Address address) const
    {
        return m_standing[std::size_t(trouble)].contains(address);
    }
    /// The addresses for which its alarm is up.
    std::vector<Address> alarmed(Trouble trouble) const;
    const Tally& tally(Trouble trouble) const { return m_tallies[std::size_t(trouble)]; }
    const Tally& joins() const { return m_joins; }

    static ConditionKey conditionKey(Trouble trouble, Address address);
    static std::optional<std::pair<Trouble, Address>> fromConditionKey(const ConditionKey& key);

private:
    friend struct Snapshot;

    static constexpr std::chrono::seconds flashTime{10};

    using Key = std::pair<Trouble, Address>;
    struct Entry {
        bool alarmed = false;
        QString text;
        Time clearAt = never;
        Time firstRecentRaise{};
        int recentRaises = 0;
    };

    /// True if the alarm is not up already.
    bool occur(Trouble trouble, Address address, const Moment& moment);
    void announce(Trouble trouble, Address address, const Moment& moment, const QString& text);
    void release(Trouble trouble, Address address, const Moment& moment, Duration hold);
    static void sendCleared(Key key, Entry& entry, const Moment& moment);
    bool mayNote(Time now);
    static void sendNote(Address address, const Moment& moment, const QString& text);

    std::array<AddressSet, troubleCount> m_standing;
    std::array<Tally, troubleCount> m_tallies;
    Tally m_joins;
    std::map<Key, Entry> m_entries;
    Time m_deadline = never;
    /// Each note moves this on, and none is made while it is too far ahead.
    Time m_notesPaidUntil{};
};

} // namespace fieldwatch::profibus
