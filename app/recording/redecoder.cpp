#include "app/recording/redecoder.h"

#include "app/app_text.h"
#include "protocols/core/line_pause.h"

namespace fieldwatch {

class Redecoder::Forwarder final : public FrameSink {
public:
    Forwarder(Redecoder& owner, LinkIndex link, Direction direction)
        : m_owner(owner), m_link(link), m_direction(direction)
    {
    }

    void onFrame(const Frame& frame) override
    {
        Link& link = m_owner.m_links[m_link];
        Frame numbered = frame;
        numbered.number = ++link.frames;
        numbered.direction = m_direction;
        numbered.time = link.last = std::max(link.last, frame.time);
        m_owner.m_sink.onFrame(m_link, numbered);
    }

private:
    Redecoder& m_owner;
    LinkIndex m_link;
    Direction m_direction;
};

Redecoder::Redecoder(const InputOptions& options, const ProtocolRegistry& protocols, TrafficSink& sink)
    : m_options(options), m_protocols(protocols), m_sink(sink)
{
}

void Redecoder::onLink(const RecordedLink& link)
{
    Link& added = m_links.emplace_back();
    RecordedLink changed = link;
    // Only a link that is named may change its protocol; otherwise the protocol picks the links.
    const bool named = m_options.link == link.setup.name;
    const bool sameProtocol = m_options.protocol.isEmpty() || m_options.protocol == link.setup.protocol;
    if (!named && !(m_options.link.isEmpty() && sameProtocol))
        return m_sink.onLink(link);
    try {
        const Protocol& protocol = m_protocols.get(sameProtocol ? link.setup.protocol : m_options.protocol);
        if (!sameProtocol)
            changed.setup = {link.setup.name, protocol.id(), Role::Listen, link.setup.line};
        changed.setup.settings.merge(m_options.settings);
        changed.setup.settings = changed.setup.settings.validated(protocol.settings());
        changed.engine = protocol.configure(changed.setup);
        m_applied = true;
    } catch (const UsageError& error) {
        m_refusal = error.message();
        return m_sink.onLink(link);
    }
    const bool differs = !sameProtocol || changed.setup.settings.values() != link.setup.settings.values();
    if (differs && link.engine->keepsWireBytes()) {
        added.pause = pauseOf(link.setup.line);
        for (const Direction direction : {Direction::Inbound, Direction::Outbound})
            added.streams[std::size_t(direction)].decoder = changed.engine->makeDecoder(direction);
    }
    m_sink.onLink(changed);
}

void Redecoder::onFrame(LinkIndex link, const Frame& frame)
{
    Stream& stream = m_links[link].streams[std::size_t(frame.direction)];
    if (!stream.decoder)
        return m_sink.onFrame(link, frame);
    if (frame.timed)
        flush(link, Flush::Pause, frame.time - m_links[link].pause);
    Forwarder forwarder(*this, link, frame.direction);
    stream.lastFed = frame.time;
    stream.decoder->feed(frame.bytes, frame.timed ? Stamp(frame.time) : std::nullopt, forwarder);
}

void Redecoder::onMarker(LinkIndex link, const Marker& marker)
{
    if (marker.kind == Marker::Kind::LinkDown || marker.kind == Marker::Kind::Stop ||
        marker.kind == Marker::Kind::Start)
        flush(link, Flush::End, never);
    m_sink.onMarker(link, marker);
}

void Redecoder::flush(LinkIndex link, Flush level, Time quietSince)
{
    for (const Direction direction : {Direction::Inbound, Direction::Outbound}) {
        Stream& stream = m_links[link].streams[std::size_t(direction)];
        Forwarder forwarder(*this, link, direction);
        if (stream.decoder && stream.decoder->holdsBytes() && stream.lastFed <= quietSince)
            stream.decoder->flush(level, forwarder);
    }
}

void Redecoder::finish()
{
    for (LinkIndex link = 0; link < m_links.size(); ++link)
        flush(link, Flush::End, never);
    if (m_applied || m_links.empty())
        return;
    if (!m_refusal.isEmpty())
        throw UsageError(m_refusal);
    throw UsageError(
        m_options.link.isEmpty()
            ? AppText::tr(
                  "The recording has no %1 link. To decode a link as another protocol, name the link.")
                  .arg(m_options.protocol)
            : AppText::tr("The recording has no link named \"%1\".").arg(m_options.link));
}

} // namespace fieldwatch
