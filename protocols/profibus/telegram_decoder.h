#pragma once

#include "protocols/core/stream_decoder.h"
#include "protocols/profibus/address.h"

namespace fieldwatch::profibus {

/// Cuts by delimiter, length and FCS, never by arrival time. Tokens and short acknowledgements have no FCS,
/// so amid noise they are believed only where the traffic before or after them gives a reason.
class TelegramDecoder final : public StreamDecoder {
public:
    /// A token for the master at `own` is never held back to look ahead, since its slot time is running.
    explicit TelegramDecoder(std::optional<Address> own = {}) : m_own(own) {}

protected:
    Cut cut(ByteView rest, CutContext context) const override;

private:
    Cut cutToken(ByteView rest, CutContext context) const;
    Cut cutShortAck(ByteView rest, CutContext context) const;

    std::optional<Address> m_own;
    // What the frames so far lead one to expect. It only ever makes an unchecked frame easier to believe,
    // so a cut that the base class tries out and then drops does no harm.
    mutable AddressSet m_masters;
    mutable bool m_replyDue = false;
};

/// For pcap link type 257, where each packet is one whole frame.
class TelegramPacketDecoder final : public Decoder {
public:
    static constexpr int linkType = 257;

    void feed(ByteView bytes, Stamp arrival, FrameSink& sink) override;
    void flush(Flush /*level*/, FrameSink& /*sink*/) override {}
    bool holdsBytes() const override { return false; }

private:
    TelegramDecoder m_stream;
};

} // namespace fieldwatch::profibus
