#pragma once

#include "protocols/profibus/line_statistics.h"
#include "protocols/profibus/live_list.h"

namespace fieldwatch::profibus {

/// Follows the token, keeps the list of active stations, and names the ring's faults.
///
/// A token has no FCS, so noise can imitate one. A pass that has not been seen before is therefore held as a
/// doubt until its receiver speaks. Faults are told from the order of frames; time stamps only choose between
/// two faults, or rule one out.
class TokenWatch {
public:
    struct Context {
        const Observation& seen;
        Gap gap;
        LiveList& stations;
        LineStatistics& statistics;
    };

    explicit TokenWatch(const BusParameters& bus);

    /// False if it is held as a doubt.
    bool onToken(Address sender, Address receiver, const Context& context);
    void onRequest(Address sender, const Context& context)
    {
        if (sender != m_holder || m_doubtCount > 0)
            onOtherSpeaker(sender, context);
        m_holderSpoke = true;
        m_dirty = false;
    }
    void onDamage() { m_dirty = true; }
    /// Traffic was missed, so the token may be anywhere.
    void interrupt();
    void forget(Address master) { m_ring.erase(master); }

    /// The masters that pass the token (LAS).
    AddressSet ring() const;
    std::optional<Address> holder() const;
    std::uint64_t rotations() const { return m_rotations; }

private:
    friend struct Snapshot;

    static constexpr Address nobody = broadcastAddress;

    struct Pass {
        Address sender = nobody;
        Address receiver = nobody;
        /// Rejected bytes came before it, and may have been a token.
        bool dirty = false;
        Gap gap;
        Time time{};
        FrameNumber frame = 0;
    };

    void onOtherSpeaker(Address sender, const Context& context);
    bool bearsOut(const Pass& doubt, Address speaker, std::optional<Address> tokenTo) const;
    bool settleDoubts(Address speaker, std::optional<Address> tokenTo, const Context& context);
    void accept(const Pass& pass, const Context& context);
    void onRepeat(const Pass& pass, const Context& context);
    void changeRing(const Pass& pass, const Context& context);
    Duration timeoutOf(Address master) const { return m_slotTime * (6 + 2 * master); }
    bool isSurelySilent(Address master, Gap gap) const;
    bool mayHaveTimedOut(Address master, Gap gap) const;
    void onSelfToken(Address master, const Context& context);
    void onOutOfTurn(const Pass& pass, const Context& context);

    Duration m_slotTime;
    AddressSet m_ring;
    std::array<Address, addressCount> m_successor{};
    Address m_holder = nobody;
    /// The sender of the last token.
    Address m_passer = nobody;
    bool m_holderSpoke = false;
    int m_tries = 0;
    /// The receiver does not know this sender yet, and so ignores its first try.
    bool m_newPass = false;
    bool m_dirty = false;
    std::array<Pass, 4> m_doubts;
    std::size_t m_doubtCount = 0;
    /// Tokens that a master has sent to itself while others had the bus.
    std::array<std::uint8_t, addressCount> m_rashClaims{};
    std::uint64_t m_rotations = 0;
    /// The frame that last changed the ring. Only the saved state holds it.
    FrameNumber m_ringFrame = 0;
};

} // namespace fieldwatch::profibus
