#include "protocols/profibus/telegram_decoder.h"

#include "protocols/profibus/telegram.h"

#include <algorithm>

namespace fieldwatch::profibus {

namespace {

enum class Sighting : std::uint8_t { No, Yes, NotYet };

/// How far past an unchecked frame in noise real traffic is looked for.
constexpr std::size_t trafficHorizon = 48;

/// Where a frame with an FCS would lie.
struct Outline {
    std::size_t header = 0;
    std::size_t length = 0;

    bool endsRight(ByteView rest) const { return rest[length - 1] == endDelimiter; }
    bool sumsRight(ByteView rest) const
    {
        return checksum(rest.subspan(header, length - header - 2)) == rest[length - 2];
    }
    bool holds(ByteView rest) const { return endsRight(rest) && sumsRight(rest); }
};

bool isBodyLength(std::size_t length)
{
    return length >= shortestBody && length <= longestBody;
}

/// Yes if the header is whole and right, and all the bytes that it announces are there.
inline Sighting outlineOf(ByteView rest, Outline& outline)
{
    if (rest[0] == sd2) {
        if (rest.size() < 4)
            return Sighting::NotYet;
        if (rest[1] != rest[2] || rest[3] != sd2 || !isBodyLength(rest[1]))
            return Sighting::No;
        outline = {4, rest[1] + std::size_t(6)};
    } else if (rest[0] == sd1 || rest[0] == sd3) {
        outline = {1, std::size_t(rest[0] == sd1 ? 6 : 14)};
    } else {
        return Sighting::No;
    }
    return rest.size() < outline.length ? Sighting::NotYet : Sighting::Yes;
}

/// Whether a frame with a good FCS starts at one of the offsets from 1 to below `end`.
Sighting checkedFrameWithin(ByteView rest, std::size_t end, bool quiet)
{
    bool open = end > rest.size();
    for (std::size_t offset = 1; offset < std::min(end, rest.size()); ++offset) {
        Outline outline;
        const Sighting sighting = outlineOf(rest.subspan(offset), outline);
        if (sighting == Sighting::Yes && outline.holds(rest.subspan(offset)))
            return Sighting::Yes;
        open = open || sighting == Sighting::NotYet;
    }
    return open && !quiet ? Sighting::NotYet : Sighting::No;
}

/// Whether the unchecked frame of `length` bytes is followed soon by a checked one, by a token that belongs
/// with another, or by silence. Endless noise has none of these.
Sighting trafficFollows(ByteView rest, std::size_t length, bool quiet)
{
    const std::size_t end = length + trafficHorizon;
    AddressSet named;
    for (std::size_t at = 0; at + 3 <= std::min(end, rest.size()); ++at) {
        if (rest[at] != sd4 || rest[at + 1] >= broadcastAddress || rest[at + 2] >= broadcastAddress)
            continue;
        if (named.contains(rest[at + 2]))
            return Sighting::Yes;
        named.insert(rest[at + 1]);
        named.insert(rest[at + 2]);
    }
    return quiet && rest.size() < end ? Sighting::Yes : checkedFrameWithin(rest, end, quiet);
}

/// One of the two length bytes, or the second delimiter, is wrong. The FCS may still tell where the frame
/// ends.
Cut cutBadHeader(ByteView rest, bool quiet)
{
    if (rest[3] != sd2 && rest[1] != rest[2])
        return Cut::reject(Rejection::Noise);
    for (const std::size_t body : {std::min(rest[1], rest[2]), std::max(rest[1], rest[2])}) {
        const Outline outline{4, body + 6};
        if (!isBodyLength(body))
            continue;
        // A good frame inside settles it, with no wait for bytes that a false length promises.
        const Sighting inner = checkedFrameWithin(rest, outline.length, quiet);
        if (inner == Sighting::NotYet)
            return Cut::incomplete();
        if (inner == Sighting::No && rest.size() >= outline.length && outline.holds(rest))
            return Cut::discard(Rejection::BadLength, outline.length);
    }
    return Cut::reject(rest[3] == sd2 ? Rejection::BadLength : Rejection::Noise, rest[3] == sd2 ? 4 : 1);
}

Cut cutDamaged(ByteView rest, Outline outline, bool quiet)
{
    const bool endsRight = outline.endsRight(rest);
    if (!endsRight && !outline.sumsRight(rest))
        return outline.header == 4 ? Cut::reject(Rejection::BadLength, outline.length)
                                   : Cut::reject(Rejection::Noise);
    const Sighting inner = checkedFrameWithin(rest, outline.length, quiet);
    if (inner == Sighting::NotYet)
        return Cut::incomplete();
    // Taken whole, its data cannot pass for tokens. Only a full header and the end byte make that certain.
    if (inner == Sighting::No && endsRight && outline.header == 4)
        return Cut::discard(Rejection::BadCheck, outline.length);
    return Cut::reject(endsRight ? Rejection::BadCheck : Rejection::BadEnd, outline.length);
}

} // namespace

Cut TelegramDecoder::cut(ByteView rest, CutContext context) const
{
    if (rest[0] == sd4)
        return cutToken(rest, context);
    if (rest[0] == shortAck)
        return cutShortAck(rest, context);

    Outline outline;
    const Sighting sighting = outlineOf(rest, outline);
    if (sighting == Sighting::NotYet)
        return Cut::incomplete();
    if (sighting == Sighting::No)
        return rest[0] == sd2 ? cutBadHeader(rest, context.quiet) : Cut::reject(Rejection::Noise);
    if (!outline.holds(rest))
        return cutDamaged(rest, outline, context.quiet);

    const Control control{rest[outline.header + 2]};
    m_replyDue = control.isRequest() && control.wantsReply();
    if (control.isRequest())
        m_masters.insert(rest[outline.header + 1] & 0x7F);
    return Cut::frame(outline.length);
}

Cut TelegramDecoder::cutToken(ByteView rest, CutContext context) const
{
    if (rest.size() < 3)
        return Cut::incomplete();
    const Address destination = rest[1];
    const Address source = rest[2];
    if (destination >= broadcastAddress || source >= broadcastAddress)
        return Cut::reject(Rejection::Noise);

    // Addresses 16 and 104 look like start delimiters, so a stray DC could swallow the head of a frame.
    const bool mayOverlap = destination == sd1 || destination == sd2 || source == sd1 || source == sd2;
    if (mayOverlap && destination != m_own) {
        const Sighting overlap = checkedFrameWithin(rest, 3, context.quiet);
        if (overlap != Sighting::No)
            return overlap == Sighting::Yes ? Cut::reject(Rejection::Noise) : Cut::incomplete();
    }
    if (!context.afterRejection || !m_masters.contains(source)) {
        const Sighting traffic =
            context.afterRejection ? trafficFollows(rest, 3, context.quiet) : Sighting::Yes;
        if (traffic != Sighting::Yes)
            return traffic == Sighting::No ? Cut::reject(Rejection::Noise) : Cut::incomplete();
        m_masters.insert(source);
        m_masters.insert(destination);
    }
    return Cut::uncheckedFrame(3);
}

Cut TelegramDecoder::cutShortAck(ByteView rest, CutContext context) const
{
    if (context.afterRejection && !m_replyDue) {
        const Sighting traffic = trafficFollows(rest, 1, context.quiet);
        if (traffic != Sighting::Yes)
            return traffic == Sighting::No ? Cut::reject(Rejection::Noise) : Cut::incomplete();
    }
    m_replyDue = false;
    return Cut::uncheckedFrame(1);
}

void TelegramPacketDecoder::feed(ByteView bytes, Stamp arrival, FrameSink& sink)
{
    m_stream.feed(bytes, arrival, sink);
    m_stream.flush(Flush::End, sink);
}

} // namespace fieldwatch::profibus
