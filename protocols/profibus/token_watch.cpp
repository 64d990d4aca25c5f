#include "protocols/profibus/token_watch.h"

#include "protocols/profibus/profibus_text.h"

namespace fieldwatch::profibus {

namespace {

/// More than a busy host adds to a gap.
constexpr std::chrono::milliseconds hostLateness{500};
constexpr int tokenTriesInAll = 3;
/// One more than the two tokens of a sound claim.
constexpr int claimsOfDeafMaster = 3;

} // namespace

TokenWatch::TokenWatch(const BusParameters& bus) : m_slotTime(bus.toDuration(bus.slotTime()))
{
    m_successor.fill(nobody);
}

bool TokenWatch::onToken(Address sender, Address receiver, const Context& context)
{
    if (sender == receiver)
        onSelfToken(sender, context);
    const bool usual = m_successor[sender] == receiver && m_ring.contains(sender);
    if (m_doubtCount > 0 && !settleDoubts(sender, receiver, context) && usual) {
        m_doubtCount = 0;
        m_dirty = true;
    }
    const Pass pass{sender, receiver, m_dirty, context.gap, context.seen.time, context.seen.frame};
    const bool triesAgain =
        sender == m_passer &&
        (sender == m_holder ? sender == receiver : !m_holderSpoke && (receiver == m_holder || m_tries > 1));
    if (usual || triesAgain) {
        accept(pass, context);
        return true;
    }
    if (m_doubtCount == m_doubts.size()) {
        std::shift_left(m_doubts.begin() + 1, m_doubts.end(), 1);
        --m_doubtCount;
    }
    m_doubts[m_doubtCount++] = pass;
    return false;
}

bool TokenWatch::bearsOut(const Pass& doubt, Address speaker, std::optional<Address> tokenTo) const
{
    if (doubt.sender == speaker && doubt.receiver == tokenTo)
        return speaker == tokenTo || speaker == m_holder || m_ring.contains(speaker) || m_holder == nobody;
    if (doubt.receiver != speaker)
        return false;
    // One token from a master to itself would empty the ring, so it takes the two of a claim.
    if (doubt.sender == speaker)
        return m_ring.size() == (m_ring.contains(speaker) ? 1 : 0);
    // The holder would have spoken next in any case.
    return speaker != m_holder;
}

bool TokenWatch::settleDoubts(Address speaker, std::optional<Address> tokenTo, const Context& context)
{
    for (std::size_t index = 0; index < m_doubtCount; ++index) {
        Pass doubt = m_doubts[index];
        if (!bearsOut(doubt, speaker, tokenTo))
            continue;
        doubt.dirty = doubt.dirty || index > 0;
        const bool amidNoise = m_dirty || m_doubtCount > 1;
        m_doubtCount = 0;
        const bool stranger =
            doubt.sender != m_holder && !m_ring.contains(doubt.sender) && doubt.sender != speaker;
        if (stranger && (amidNoise || m_holder != nobody)) {
            m_holder = speaker;
            m_passer = nobody;
            return true;
        }
        // Conditions must not go back in time, so they carry the frame of the token and the time of its
        // proof.
        const Observation proven{{context.seen.time, doubt.frame, context.seen.sink}, context.seen.book};
        accept(doubt, {proven, doubt.gap, context.stations, context.statistics});
        m_dirty = amidNoise;
        return true;
    }
    return false;
}

void TokenWatch::onOtherSpeaker(Address sender, const Context& context)
{
    if (m_doubtCount > 0 && !settleDoubts(sender, std::nullopt, context)) {
        m_doubtCount = 0;
        m_dirty = true;
    }
    if (sender != m_holder)
        onOutOfTurn({sender, nobody, m_dirty, context.gap}, context);
    m_holder = sender;
}

void TokenWatch::accept(const Pass& pass, const Context& context)
{
    const Address sender = pass.sender;
    context.stations.onToken(sender, context.seen);
    m_dirty = false;
    const bool unanswered = sender == m_passer && sender != m_holder && !m_holderSpoke;
    if (unanswered && pass.receiver == m_holder) {
        onRepeat(pass, context);
        return;
    }
    const bool givesUp = unanswered && (m_tries > 1 || pass.receiver != sender);
    const bool claims = pass.receiver == sender && m_ring.size() > (m_ring.contains(sender) ? 1 : 0);
    if (!givesUp && (sender != m_holder || claims))
        onOutOfTurn(pass, context);

    m_newPass = m_successor[sender] != pass.receiver || !m_ring.contains(sender);
    if (m_newPass || claims)
        changeRing(pass, context);
    if (pass.receiver != sender)
        m_rashClaims[sender] = 0;
    m_passer = sender;
    m_holder = pass.receiver;
    m_holderSpoke = false;
    m_tries = 1;
    if (pass.receiver <= sender) {
        ++m_rotations;
        if (pass.gap.timed && !m_newPass)
            context.statistics.onRotation(pass.time);
        else
            context.statistics.dropRotation();
    }
}

void TokenWatch::onRepeat(const Pass& pass, const Context& context)
{
    // The rejected bytes may have been the rest of a whole rotation.
    if (pass.dirty && m_ring.size() == 2 && m_tries == 1) {
        m_newPass = true;
        ++m_tries;
        return;
    }
    m_tries = std::min(m_tries + 1, tokenTriesInAll + 1);
    context.stations.onTokenRepeated(pass.receiver);
    if (m_tries != (m_newPass ? tokenTriesInAll : 2) || context.stations.isLeaving(pass.receiver))
        return;
    context.seen.book.flash(Trouble::TokenLostInPassing, wholeBus, context.seen, [&] {
        return ProfibusText::tr("Token lost in passing: master %1 had to repeat it to master %2.")
            .arg(pass.sender)
            .arg(pass.receiver);
    });
}

void TokenWatch::changeRing(const Pass& pass, const Context& context)
{
    const Observation& seen = context.seen;
    const AddressSet before = m_ring;
    // The first rotations only show who was there all along.
    if (!m_ring.contains(pass.sender) && m_rotations >= 2)
        seen.book.noteJoin(pass.sender, seen, [&] {
            return ProfibusText::tr("Station joined: master %1 is now in the ring.").arg(pass.sender);
        });
    const AddressSet left = m_ring.takeBetween(pass.sender, pass.receiver);
    m_ring.insert(pass.sender);
    m_successor[pass.sender] = pass.receiver;
    for (const Address master : left.members())
        context.stations.onLeftRing(master, seen);
    if (m_ring != before)
        m_ringFrame = seen.frame;
}

bool TokenWatch::isSurelySilent(Address master, Gap gap) const
{
    return gap.timed && gap.measured >= timeoutOf(master) + hostLateness;
}

bool TokenWatch::mayHaveTimedOut(Address master, Gap gap) const
{
    AddressSet waiting = m_ring;
    waiting.erase(m_holder);
    waiting.insert(master);
    // T_TO ends first at the lowest address.
    const bool first = waiting.after(broadcastAddress) == master;
    return isSurelySilent(master, gap) || (first && (!gap.timed || gap.possible >= timeoutOf(master) / 2));
}

// A deaf master's claims mostly collide with the others' frames, so single ones count, unproven as they are.
void TokenWatch::onSelfToken(Address master, const Context& context)
{
    const bool othersInRing = m_ring.size() > (m_ring.contains(master) ? 1 : 0);
    if (m_successor[master] == nobody || !othersInRing || master == m_holder ||
        mayHaveTimedOut(master, context.gap))
        return;
    m_rashClaims[master] = std::uint8_t(std::min(m_rashClaims[master] + 1, claimsOfDeafMaster));
    if (m_rashClaims[master] < claimsOfDeafMaster)
        return;
    context.seen.book.flash(Trouble::FaultyTransceiver, master, context.seen, [&] {
        return ProfibusText::
            tr("Faulty transceiver: master %1 keeps claiming the token on a busy bus, so it does not hear the others.")
                .arg(master);
    });
}

void TokenWatch::onOutOfTurn(const Pass& pass, const Context& context)
{
    // With no token seen, the capture may have been filtered.
    if (m_passer == nobody)
        return;
    const Observation& seen = context.seen;
    const Address speaker = pass.sender;
    const bool claims = pass.receiver == speaker;
    const bool surelySilent = isSurelySilent(speaker, pass.gap);
    const bool timedOut = mayHaveTimedOut(speaker, pass.gap);

    if (!claims && !surelySilent) {
        const bool excused = pass.dirty || (speaker == m_passer && !m_holderSpoke && m_tries > 1);
        if (excused || (timedOut && !pass.gap.timed))
            return;
    }
    if (timedOut) {
        seen.book.flash(Trouble::TokenLost, wholeBus, seen, [&] {
            return ProfibusText::tr("Token lost: it was last with master %1, and master %2 made a new one.")
                .arg(m_holder)
                .arg(speaker);
        });
    } else {
        seen.book.flash(Trouble::SeveralTokens, wholeBus, seen, [&] {
            return ProfibusText::tr("Several tokens: master %1 sent while master %2 held the token.")
                .arg(speaker)
                .arg(m_holder);
        });
    }
}

void TokenWatch::interrupt()
{
    m_holder = m_passer = nobody;
    m_doubtCount = 0;
}

AddressSet TokenWatch::ring() const
{
    AddressSet ring = m_ring;
    // A master that was given the token and has just passed it on need not wait for the proof.
    if (m_doubtCount > 0 && m_doubts[0].sender == m_holder && m_passer != nobody)
        ring.insert(m_holder);
    return ring;
}

std::optional<Address> TokenWatch::holder() const
{
    return m_holder == nobody || m_ring.empty() ? std::nullopt : std::optional(m_holder);
}

} // namespace fieldwatch::profibus
