#include "protocols/profibus/fdl_station.h"

#include "protocols/core/enum_keys.h"
#include "protocols/profibus/profibus_text.h"

namespace fieldwatch::profibus {

namespace {

constexpr EnumKeys<FdlState, fdlStateCount> fdlStateNames{
    {"Offline", "Passive_Idle", "Listen_Token", "Active_Idle", "Claim_Token", "Use_Token",
     "Await_Data_Response", "Check_Access_Time", "Pass_Token", "Check_Token_Pass", "Await_Status_Response"}};

constexpr int tokenTransmissions = 3;

} // namespace

QString nameOf(FdlState state)
{
    return fdlStateNames.key(state);
}

QString describe(FdlFault fault)
{
    switch (fault) {
    case FdlFault::None: break;
    case FdlFault::DuplicateAddress: return ProfibusText::tr("Another station uses this address.");
    case FdlFault::DeafToItself: return ProfibusText::tr("The station does not hear its own token.");
    case FdlFault::LineNeverIdle: return ProfibusText::tr("The line is never idle.");
    }
    return {};
}

FdlStation::FdlStation(Address address, Mode mode, const BusParameters& bus)
    : m_mode(mode), m_bus(bus), m_slotTime(bus.toDuration(bus.slotTime())),
      m_idleAfterReply(bus.toDuration(bus.idleAfterReply())),
      m_responseDelay(bus.toDuration(bus.minResponseDelay)), m_status{.address = address}
{
}

void FdlStation::enter(FdlState state)
{
    if (state != m_status.state)
        ++m_status.transitions[std::size_t(std::exchange(m_status.state, state))][std::size_t(state)];
}

void FdlStation::start(Time now, Duration listenTime)
{
    m_status.fault = FdlFault::None;
    m_status.activeStations = {};
    m_quietSince = now;
    m_listenUntil = now + listenTime;
    m_replyAt = never;
    m_ownAddressHeard = 0;
    m_counts = {};
    m_responder.reset();
    if (m_mode == Mode::Master)
        listen();
    else
        enter(FdlState::PassiveIdle);
}

void FdlStation::listen()
{
    enter(FdlState::ListenToken);
    m_ringKnown = false;
    m_thisRotation = m_lastRotation = {};
    m_status.activeStations.erase(address());
    m_status.lastToken.reset();
    m_gapAddress = address();
    m_gapRestUntil = {};
    m_damagedReadBacks = 0;
}

void FdlStation::stop(Time now, FdlFault fault)
{
    enter(FdlState::Offline);
    m_status.fault = fault;
    m_status.activeStations = {};
    m_status.rotation.reset();
    m_replyAt = never;
    abandonRequests(now);
}

void FdlStation::abandonRequests(Time now)
{
    std::deque<FdlRequest> requests = m_queues.takeAll();
    if (m_request && state() != FdlState::AwaitDataResponse)
        requests.push_front(*std::exchange(m_request, std::nullopt));
    for (const FdlRequest& request : requests) {
        if (request.done)
            request.done({FdlConfirmation::Outcome::Abandoned, now});
    }
}

void FdlStation::onDamage(std::size_t bytes, Time now)
{
    onCarrier(now);
    m_babble += bytes;
    if (state() != FdlState::Offline && Bits(m_babble * characterBits) >= syncInterval)
        m_status.fault = FdlFault::LineNeverIdle;
    if (state() == FdlState::AwaitDataResponse)
        m_replyDamaged = true;
    else if (state() == FdlState::CheckTokenPass)
        enter(FdlState::ActiveIdle);
}

void FdlStation::onReadBack(ReadBack result, Time now)
{
    if (!std::exchange(m_sentToken, false) || state() == FdlState::Offline)
        return;
    m_damagedReadBacks = result == ReadBack::Damaged ? m_damagedReadBacks + 1 : 0;
    if (result == ReadBack::Missing)
        stop(now, FdlFault::DeafToItself);
    else if (m_damagedReadBacks == 2)
        listen();
}

void FdlStation::onTelegram(const Telegram& telegram, Time now)
{
    if (state() == FdlState::Offline)
        return;
    m_quietSince = now;
    m_idleNeeded = m_idleAfterReply;
    m_replyAt = never;
    m_babble = 0;
    m_status.fault = FdlFault::None;
    if (state() >= FdlState::ClaimToken) {
        if (takeAsReply(telegram, now))
            return;
        // The successor has taken the token, or there is a second one. Either way this one is given up.
        enter(FdlState::ActiveIdle);
    }
    if (telegram.kind == Telegram::Kind::ShortAck)
        return;
    if (telegram.source == address())
        onOwnAddress(telegram, now);
    else if (telegram.kind == Telegram::Kind::Token && m_mode == Mode::Master)
        onToken(telegram, now);
    else if (telegram.kind == Telegram::Kind::Request)
        onRequest(telegram, now);
}

bool FdlStation::takeAsReply(const Telegram& telegram, Time now)
{
    using Outcome = FdlConfirmation::Outcome;
    const bool isShort = telegram.kind == Telegram::Kind::ShortAck;
    if (!isShort && (telegram.kind != Telegram::Kind::Response || telegram.destination != address()))
        return false;
    if (state() == FdlState::AwaitDataResponse &&
        (isShort ? m_request->function != Function::FdlStatus : telegram.source == m_request->destination)) {
        if (m_request->function != Function::FdlStatus) {
            Count& count = m_counts[m_request->destination];
            count = count == Count::Zero ? Count::One : Count::Zero;
        }
        m_givenUp.erase(m_request->destination);
        confirm(
            {isShort ? Outcome::ShortAck : Outcome::Response, now, telegram.control, toBytes(telegram.data)});
    } else if (state() == FdlState::AwaitStatusResponse && !isShort && telegram.source == m_gapAddress) {
        if (telegram.control.stationType() == StationType::MasterReady)
            m_status.activeStations.insert(m_gapAddress);
        enter(FdlState::PassToken);
    }
    // Any other reply to this station is a late one, as USB adapters cause, and no sign of a second token.
    return true;
}

void FdlStation::onOwnAddress(const Telegram& telegram, Time now)
{
    const bool inRing = state() == FdlState::ActiveIdle;
    // Two slaves that answer at once cannot hear each other, so a slave finds out only while it listens.
    const bool counts =
        m_mode == Mode::Master ? !inRing || telegram.kind == Telegram::Kind::Token : now < m_listenUntil;
    if (!counts || ++m_ownAddressHeard < 2)
        return;
    m_ownAddressHeard = 0;
    if (inRing)
        listen();
    else
        stop(now, FdlFault::DuplicateAddress);
}

void FdlStation::onToken(const Telegram& token, Time now)
{
    const bool offered = state() == FdlState::ActiveIdle && token.destination == address();
    if (offered && token.source != m_status.activeStations.before(address()) &&
        token.source != m_unexpectedSender) {
        m_unexpectedSender = token.source;
        return;
    }
    m_unexpectedSender.reset();
    if (state() == FdlState::ActiveIdle && liesBetween(address(), token.source, token.destination))
        listen();
    learnRing(token);
    if (offered) {
        m_ownAddressHeard = 0;
        takeToken(now);
    }
}

void FdlStation::learnRing(const Telegram& token)
{
    m_status.activeStations.takeBetween(token.source, token.destination);
    m_status.activeStations.insert(token.source);
    m_lastReceiver = token.destination;
    m_thisRotation.insert(token.source);
    if (token.destination <= token.source) {
        m_ringKnown = m_ringKnown || m_thisRotation == m_lastRotation;
        m_lastRotation = std::exchange(m_thisRotation, {});
    }
}

void FdlStation::onRequest(const Telegram& request, Time now)
{
    if (request.source == m_lastReceiver)
        m_status.activeStations.insert(request.source);
    if ((request.destination != address() && request.destination != broadcastAddress) || now < m_listenUntil)
        return;
    StationType type = m_mode == Mode::Slave ? StationType::Slave : StationType::MasterInRing;
    if (state() == FdlState::ListenToken) {
        if (request.control.function() != Function::FdlStatus || !request.wantsReply())
            return;
        const bool ready = m_ringKnown && request.source == m_status.activeStations.before(address());
        type = ready ? StationType::MasterReady : StationType::MasterNotReady;
        if (ready)
            enter(FdlState::ActiveIdle);
    }
    m_reply = m_responder.respond(request, type, now);
    if (!m_reply.empty())
        m_replyAt = now + m_responseDelay;
}

Time FdlStation::deadline() const
{
    if (m_replyAt != never)
        return m_replyAt;
    switch (state()) {
    case FdlState::Offline:
    case FdlState::PassiveIdle: return never;
    case FdlState::ListenToken:
    case FdlState::ActiveIdle:
        return std::max(m_quietSince, m_listenUntil) + m_slotTime * (6 + 2 * address());
    case FdlState::AwaitDataResponse:
    case FdlState::AwaitStatusResponse:
    case FdlState::CheckTokenPass: return m_quietSince + m_slotTime;
    default: return m_quietSince + m_idleNeeded;
    }
}

Bytes FdlStation::advance(Time now)
{
    if (now < deadline())
        return {};
    m_sentToken = false;
    if (m_replyAt != never) {
        m_replyAt = never;
        m_quietSince = now + m_bus.wireTime(m_reply.size());
        return std::move(m_reply);
    }
    switch (state()) {
    case FdlState::ListenToken:
    case FdlState::ActiveIdle:
        m_claimsLeft = m_status.activeStations.contains(address()) ? 0 : 2;
        enter(FdlState::ClaimToken);
        return claimToken(now);
    case FdlState::ClaimToken: return claimToken(now);
    case FdlState::UseToken: return useToken(now);
    case FdlState::AwaitDataResponse: return onNoReply(now);
    case FdlState::CheckTokenPass: return onTokenNotTaken(now);
    case FdlState::AwaitStatusResponse:
    case FdlState::PassToken: return passToken(now);
    default: return {};
    }
}

Bytes FdlStation::send(const Telegram& telegram, Time now)
{
    Bytes frame = encode(telegram);
    m_quietSince = now + m_bus.wireTime(frame.size());
    m_idleNeeded = m_idleAfterReply;
    return frame;
}

Bytes FdlStation::claimToken(Time now)
{
    if (m_claimsLeft == 0) {
        takeToken(now);
        return useToken(now);
    }
    --m_claimsLeft;
    m_status.activeStations = {};
    return send(Telegram::token(address(), address()), now);
}

void FdlStation::takeToken(Time now)
{
    enter(FdlState::UseToken);
    m_status.activeStations.insert(address());
    if (m_status.lastToken)
        m_status.rotation = now - *m_status.lastToken;
    m_holdUntil = m_status.lastToken.value_or(now) + m_bus.toDuration(m_bus.targetRotation());
    m_status.lastToken = now;
    m_firstCycle = true;
    m_gapPolled = false;
    m_tokenTries = 0;
    m_queues.beginVisit();
}

Bytes FdlStation::useToken(Time now)
{
    const bool first = std::exchange(m_firstCycle, false);
    // A request that was cut off by a second token is still open, and goes first.
    if (!m_request) {
        // One high-priority cycle is allowed however late the token is.
        m_request = now < m_holdUntil ? m_queues.take(now) : first ? m_queues.takeUrgent() : std::nullopt;
        m_tries = 0;
        m_replyDamaged = false;
    }
    if (!first || !m_request)
        enter(FdlState::CheckAccessTime);
    return m_request ? sendRequest(now) : passToken(now);
}

Bytes FdlStation::sendRequest(Time now)
{
    enter(FdlState::UseToken);
    const FdlRequest& request = *m_request;
    Telegram telegram{
        Telegram::Kind::Request, request.destination, address(),   Control::request(request.function),
        request.destinationSap,  request.sourceSap,   request.data};
    if (telegram.wantsReply() && request.function != Function::FdlStatus) {
        const Count count = m_counts[request.destination];
        telegram.control = Control::request(request.function, count != Count::Zero, count != Count::First);
    }
    Bytes frame = send(telegram, now);
    ++m_tries;
    if (telegram.wantsReply()) {
        enter(FdlState::AwaitDataResponse);
    } else {
        m_idleNeeded = std::max(m_idleAfterReply, m_bus.toDuration(m_bus.idleAfterSend()));
        confirm({FdlConfirmation::Outcome::Sent, now});
    }
    return frame;
}

Bytes FdlStation::onNoReply(Time now)
{
    const Address responder = m_request->destination;
    if (m_request->function != Function::FdlStatus) {
        if (m_tries <= m_bus.retries && !m_givenUp.contains(responder)) {
            ++m_status.retries;
            return sendRequest(now);
        }
        m_givenUp.insert(responder);
        m_counts[responder] = Count::First;
    }
    confirm({m_replyDamaged ? FdlConfirmation::Outcome::Damaged : FdlConfirmation::Outcome::NoAnswer, now});
    return state() == FdlState::UseToken ? useToken(now) : Bytes();
}

void FdlStation::confirm(const FdlConfirmation& confirmation)
{
    enter(FdlState::UseToken);
    const FdlRequest request = *std::exchange(m_request, std::nullopt);
    if (request.done)
        request.done(confirmation);
}

std::optional<Address> FdlStation::nextGapAddress(Time now)
{
    if (std::exchange(m_gapPolled, true) || now >= m_holdUntil || now < m_gapRestUntil)
        return std::nullopt;
    m_gapAddress = m_gapAddress >= m_bus.highestAddress ? 0 : m_gapAddress + 1;
    if (liesBetween(m_gapAddress, address(), m_status.activeStations.after(address())))
        return m_gapAddress;
    m_gapAddress = address();
    m_gapRestUntil = now + m_bus.toDuration(m_bus.gapFactor * m_bus.targetRotation());
    return std::nullopt;
}

Bytes FdlStation::passToken(Time now)
{
    enter(FdlState::PassToken);
    if (const auto candidate = nextGapAddress(now)) {
        enter(FdlState::AwaitStatusResponse);
        return send({Telegram::Kind::Request, *candidate, address(), Control::request(Function::FdlStatus)},
                    now);
    }
    const Address successor = m_status.activeStations.after(address());
    Bytes frame = send(Telegram::token(address(), successor), now);
    m_sentToken = true;
    m_lastReceiver = successor;
    ++m_tokenTries;
    if (successor == address())
        takeToken(now);
    else
        enter(FdlState::CheckTokenPass);
    return frame;
}

Bytes FdlStation::onTokenNotTaken(Time now)
{
    if (m_tokenTries < tokenTransmissions) {
        ++m_status.tokenRetries;
    } else {
        m_status.activeStations.erase(m_status.activeStations.after(address()));
        m_tokenTries = 0;
    }
    return passToken(now);
}

void FdlStation::seizeToken(Time now)
{
    if (state() != FdlState::ActiveIdle)
        return;
    takeToken(now);
    m_idleNeeded = m_bus.toDuration(syncTime);
}

void FdlStation::dropToken()
{
    if (state() >= FdlState::ClaimToken)
        enter(FdlState::ActiveIdle);
}

} // namespace fieldwatch::profibus
