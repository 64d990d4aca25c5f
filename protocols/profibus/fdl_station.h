#pragma once

#include "protocols/profibus/bus_parameters.h"
#include "protocols/profibus/fdl_services.h"

namespace fieldwatch::profibus {

/// The eleven states of the paper. Its Gap_Update is a step within Pass_Token.
enum class FdlState : std::uint8_t {
    Offline,
    PassiveIdle,
    ListenToken,
    ActiveIdle,
    ClaimToken,
    UseToken,
    AwaitDataResponse,
    CheckAccessTime,
    PassToken,
    CheckTokenPass,
    AwaitStatusResponse,
};
inline constexpr std::size_t fdlStateCount = 11;

/// "Listen_Token"
QString nameOf(FdlState state);

/// What a station has found wrong itself.
enum class FdlFault : std::uint8_t { None, DuplicateAddress, DeafToItself, LineNeverIdle };
QString describe(FdlFault fault);

/// What a station shows of itself.
struct FdlStatus {
    Address address = 0;
    FdlState state = FdlState::Offline;
    FdlFault fault = FdlFault::None;
    /// LAS.
    AddressSet activeStations;
    /// How often it has gone from the first state to the second.
    std::array<std::array<std::uint32_t, fdlStateCount>, fdlStateCount> transitions{};
    std::optional<Time> lastToken;
    /// T_RR.
    std::optional<Duration> rotation;
    std::uint64_t retries = 0;
    std::uint64_t tokenRetries = 0;
};

/// One station's fieldbus data link layer, as a master or a slave. It has no port and no clock: it is told
/// what is heard, and asked at its deadline what it sends. The simulated bus and a real port use the same
/// one.
class FdlStation {
public:
    enum class Mode : std::uint8_t { Master, Slave };
    /// How a station's own frame came back to its receiver.
    enum class ReadBack : std::uint8_t { Intact, Damaged, Missing };

    FdlStation(Address address, Mode mode, const BusParameters& bus);

    /// Leaves Offline. It sends nothing before `listenTime` is over.
    void start(Time now, Duration listenTime = {});
    /// Goes Offline, and abandons what is queued.
    void stop(Time now, FdlFault fault = FdlFault::None);
    void abandonRequests(Time now);

    /// The line is busy, at least until then.
    void onCarrier(Time until) { m_quietSince = std::max(m_quietSince, until); }
    void onTelegram(const Telegram& telegram, Time now);
    void onDamage(std::size_t bytes, Time now);
    /// Only a station that can hear itself is told this.
    void onReadBack(ReadBack result, Time now);
    Time deadline() const;
    /// The frame that starts now; empty if there is none.
    Bytes advance(Time now);

    FdlQueues& queues() { return m_queues; }
    const FdlQueues& queues() const { return m_queues; }
    FdlResponder& responder() { return m_responder; }
    void setAddress(Address address) { m_status.address = address; }
    /// min T_SDR.
    void setResponseDelay(Bits delay) { m_responseDelay = m_bus.toDuration(delay); }

    Address address() const { return m_status.address; }
    FdlState state() const { return m_status.state; }
    const FdlStatus& status() const { return m_status; }

    /// For fault injection: acts as if it had been given the token, a moment before the real holder.
    void seizeToken(Time now);
    /// For fault injection: forgets that it holds, or is passing, the token.
    void dropToken();

private:
    /// The next frame count bit for a responder. Before the first request it is not valid.
    enum class Count : std::uint8_t { First, Zero, One };

    void enter(FdlState state);
    void listen();
    bool takeAsReply(const Telegram& telegram, Time now);
    void onOwnAddress(const Telegram& telegram, Time now);
    void onToken(const Telegram& token, Time now);
    void learnRing(const Telegram& token);
    void onRequest(const Telegram& request, Time now);

    void takeToken(Time now);
    Bytes claimToken(Time now);
    Bytes useToken(Time now);
    Bytes sendRequest(Time now);
    Bytes onNoReply(Time now);
    void confirm(const FdlConfirmation& confirmation);
    Bytes passToken(Time now);
    Bytes onTokenNotTaken(Time now);
    std::optional<Address> nextGapAddress(Time now);
    Bytes send(const Telegram& telegram, Time now);

    Mode m_mode;
    BusParameters m_bus;
    Duration m_slotTime;
    Duration m_idleAfterReply;
    Duration m_responseDelay;
    FdlStatus m_status;
    FdlQueues m_queues;
    FdlResponder m_responder;

    /// Every timer but the hold time runs from the end of the last activity on the line.
    Time m_quietSince{};
    Duration m_idleNeeded{};
    Time m_listenUntil{};
    Bytes m_reply;
    Time m_replyAt = never;
    std::size_t m_babble = 0;
    int m_ownAddressHeard = 0;

    /// The LAS is valid after two identical rotations.
    bool m_ringKnown = false;
    AddressSet m_thisRotation;
    AddressSet m_lastRotation;
    std::optional<Address> m_lastReceiver;
    /// It offered the token and is not the predecessor; a second offer is taken.
    std::optional<Address> m_unexpectedSender;

    Time m_holdUntil{};
    bool m_firstCycle = false;
    int m_claimsLeft = 0;
    std::optional<FdlRequest> m_request;
    int m_tries = 0;
    bool m_replyDamaged = false;
    std::array<Count, addressCount> m_counts{};
    /// Responders that get no retries until they answer again.
    AddressSet m_givenUp;

    int m_tokenTries = 0;
    bool m_sentToken = false;
    int m_damagedReadBacks = 0;
    Address m_gapAddress = 0;
    bool m_gapPolled = false;
    Time m_gapRestUntil{};
};

} // namespace fieldwatch::profibus
