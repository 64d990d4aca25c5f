#include "protocols/lon/serial_decoder.h"

namespace fieldwatch::lon {

namespace {

constexpr std::uint8_t extendedLengthMark = 0xFF;

struct BlankingSink final : FrameSink {
    BlankingSink(KeyBlanker& keys, FrameSink& sink) : blanker(keys), next(sink) {}
    void onFrame(const Frame& frame) override { blanker.pass(frame, next); }

    KeyBlanker& blanker;
    FrameSink& next;
};

/// From the length byte at `start` on. A lone 7E begins the next packet, so a short message is certain.
Cut cutMessage(ByteView rest, std::size_t start, bool u50)
{
    if (rest.size() <= start)
        return Cut::incomplete();
    const std::size_t length = rest[start];
    if (length == 0 || length == extendedLengthMark)
        return Cut::reject(Rejection::BadLength, start + 1);
    std::size_t end = start;
    for (std::size_t count = 0; count < length + (u50 ? 2 : 1); ++count) {
        if (end >= rest.size() || (rest[end] == syncByte && end + 1 >= rest.size()))
            return Cut::incomplete();
        const bool doubled = rest[end] == syncByte && rest[end + 1] == syncByte;
        // Towards a U61 interface the length is not doubled.
        if (rest[end] == syncByte && !doubled && (u50 || count > 0 || rest[end + 1] == 0))
            return Cut::discard(Rejection::Truncated, end);
        end += doubled ? 2 : 1;
    }
    const Envelope envelope(rest.first(end));
    const Rejection fault = envelope.isIntact() ? envelope.contentFault() : Rejection::BadCheck;
    if (fault != Rejection::None)
        return Cut::discard(fault, end);
    return u50 || envelope.hasCrc() ? Cut::frame(end) : Cut::uncheckedFrame(end);
}

} // namespace

Cut SerialCutter::cut(ByteView rest, CutContext context) const
{
    if (rest[0] != syncByte)
        return Cut::reject(Rejection::Noise);
    if (rest.size() < codePacketLength)
        return Cut::incomplete();
    if (isCodePacket(rest)) {
        const bool announces = CodeKind(rest[1] & 0x0F) == CodeKind::Message;
        return announces ? cutMessage(rest, codePacketLength, true) : Cut::frame(codePacketLength);
    }
    if (rest[1] == 0)
        return cutMessage(rest, 2, false);
    return context.afterRejection ? Cut::reject(Rejection::Noise)
                                  : Cut::reject(Rejection::BadCheck, codePacketLength);
}

void SerialDecoder::feed(ByteView bytes, Stamp arrival, FrameSink& sink)
{
    BlankingSink blanking(m_blanker, sink);
    m_cutter.feed(bytes, arrival, blanking);
}

void SerialDecoder::flush(Flush level, FrameSink& sink)
{
    BlankingSink blanking(m_blanker, sink);
    m_cutter.flush(level, blanking);
}

} // namespace fieldwatch::lon
