#pragma once

#include "protocols/mvb/device_list.h"

namespace fieldwatch::mvb {

struct MastershipEvent {
    enum class Kind : std::uint8_t {
        /// A status word named the master, and nothing had shown how it became so.
        Identified,
        Transfer,
        OfferRefused,
        OfferUnanswered,
        /// Master frames stopped for a while. Where another master followed, that is a takeover.
        Outage,
    };

    Kind kind = Kind::Identified;
    std::optional<Address> from;
    std::optional<Address> to;
    /// From the end of the last master frame before to the start of the first one after.
    std::optional<Duration> outage;
    /// On the bus clock, and on the frames' clock.
    Duration at{};
    Time time{};
    FrameNumber frame = 0;

    bool isTakeover() const { return kind == Kind::Outage && to && to != from; }
};

/// "Takeover", "Transfer" and so on.
QString describe(const MastershipEvent& event);

/// Follows who is master. Master frames name no sender, so only a status word or an accepted offer tells.
class Mastership {
public:
    static constexpr std::size_t mostEvents = 200;

    /// For each master frame, before onTelegram(). A pause of `outageLimit` or more is an outage.
    /// Returns whether the bus had stopped before this frame.
    bool onMasterFrame(Duration outageLimit, const Reporter& reporter);
    void onTelegram(const Telegram& telegram, const DeviceList& devices, const Reporter& reporter);
    /// Something unreadable came, so the next pause may be the input's and not the bus's.
    void doubtNextPause() { m_doubt = true; }
    /// An unknown stretch of the bus went unseen.
    void loseTrack();

    std::optional<Address> master() const { return m_master; }
    /// Oldest first. When there are too many, outages are the last to go.
    const std::vector<MastershipEvent>& events() const { return m_events; }
    std::optional<Duration> lastOutage() const { return m_lastOutage; }
    std::int64_t outages() const { return m_outages; }
    std::int64_t transfers() const { return m_transfers; }
    /// Master frames have come without pause, so the input holds all of them and outages can be measured.
    bool seesAllTraffic() const { return m_credit > 0; }

private:
    friend struct Snapshot;

    void onOutage(Duration pause, const Reporter& reporter);
    void onMasterNamed(Address address, const Reporter& reporter);
    void onOffer(const Telegram& telegram, const Reporter& reporter);
    void addEvent(MastershipEvent event, const Reporter& reporter);

    std::optional<Address> m_master;
    std::vector<MastershipEvent> m_events;
    std::optional<Duration> m_lastFrameEnd;
    Duration m_steadySince{};
    /// How many more pauses in close succession are believed.
    int m_credit = 0;
    bool m_doubt = false;
    /// The input has shown that it is not a log of answered polls only.
    bool m_unfiltered = false;
    bool m_alarmed = false;
    /// The journal has been told how the standing alarm's outage ended.
    bool m_noted = false;
    std::optional<Duration> m_lastOutage;
    std::int64_t m_outages = 0;
    std::int64_t m_transfers = 0;
};

} // namespace fieldwatch::mvb
