#pragma once

#include "protocols/core/time.h"
#include "protocols/profibus/address.h"

namespace fieldwatch::profibus {

/// A time in bit times, as all bus parameters are given.
using Bits = double;

/// T_SYN: the idle line that must come before a request or a token.
inline constexpr Bits syncTime = 33;
/// T_SYNI: the longest that a sound line goes without such an idle time.
inline constexpr Bits syncInterval = 11385;

/// What all masters of a bus must agree on, and the times that follow from it.
struct BusParameters {
    int baud = 19200;
    /// T_TD, one way.
    Bits lineDelay = 0;
    /// T_SET and T_QUI.
    Bits setupTime = 1;
    Bits quietTime = 0;
    /// min and max T_SDR.
    Bits minResponseDelay = 11;
    Bits maxResponseDelay = 60;
    /// T_SDI.
    Bits initiatorDelay = 0;
    /// The slot time that was asked for. The one in force is never below what the other values need.
    Bits wantedSlotTime = 0;
    /// T_TR; 0 leaves room for ten of the longest frames, as the paper does.
    Bits wantedRotationTime = 0;
    int retries = 1;
    /// G: a master rests for this many target rotation times between two scans of its GAP.
    int gapFactor = 10;
    /// HSA.
    Address highestAddress = 126;

    /// The DP defaults. A rate that the standard lacks takes those of the next one above.
    static BusParameters standard(int baud);
    /// Slot times long enough for a PC behind a USB adapter.
    static BusParameters usbAdapter(int baud);
    /// The 33 MHz board of the paper's table 2.
    static BusParameters paperBoard(int baud);

    /// T_SM.
    Bits safetyMargin() const { return 2 + 2 * setupTime + quietTime; }
    /// T_ID1, after a reply or a token.
    Bits idleAfterReply() const;
    /// T_ID2, after a request that gets no reply.
    Bits idleAfterSend() const;
    /// T_SL1 and T_SL2.
    Bits slotForReply() const;
    Bits slotForToken() const;
    /// T_SL.
    Bits slotTime() const;
    /// T_TO: the silence after which the master at `address` claims the token.
    Bits timeout(Address address) const { return (6 + 2 * address) * slotTime(); }
    /// T_TR.
    Bits targetRotation() const;

    Duration toDuration(Bits bits) const;
    Duration wireTime(std::size_t characters) const;
};

std::vector<int> standardBaudRates();

} // namespace fieldwatch::profibus
