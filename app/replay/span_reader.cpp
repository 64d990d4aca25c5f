#include "app/replay/span_reader.h"

#include "app/app_text.h"
#include "protocols/core/error.h"
#include "protocols/core/user_file.h"

namespace fieldwatch {

namespace {

constexpr std::size_t spansRemembered = 96;

} // namespace

std::shared_ptr<const SpanReader::Loaded> SpanReader::load(const RecordingIndex::Span& span)
{
    const auto known = std::ranges::find(m_recent, span.firstEntry, &Loaded::firstEntry);
    if (known != m_recent.end())
        m_recent.splice(m_recent.begin(), m_recent, known);
    else
        m_recent.push_front(read(span));
    if (m_recent.size() > spansRemembered)
        m_recent.pop_back();
    return m_recent.front();
}

std::shared_ptr<const SpanReader::Loaded> SpanReader::read(const RecordingIndex::Span& span)
{
    if (m_file.fileName() != span.file || !m_file.isOpen()) {
        m_file.close();
        m_file.setFileName(span.file);
        m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered);
    }
    if (!m_file.isOpen() || !m_file.seek(span.offset))
        throw cannotRead(span.file, m_file.errorString());

    auto loaded = std::make_shared<Loaded>();
    loaded->firstEntry = span.firstEntry;
    loaded->entries.reserve(span.entries);
    std::vector<FrameNumber> frames = span.framesBefore;
    pcapng::BlockReader reader(m_file, span.offset, span.bigEndian);
    Packet packet;
    for (pcapng::Block block; loaded->entries.size() < span.entries;) {
        if (!reader.next(block))
            throw Error(AppText::tr("%1 has changed since it was opened. Open it again.").arg(span.file));
        if (block.type != pcapng::packetBlock || !span.table->read(block, packet) ||
            !(packet.frame || packet.marker))
            continue;
        const bool timed = !packet.frame || packet.frame->timed;
        const Time clock = loaded->entries.empty()
                               ? span.start
                               : RecordingIndex::clockAfter(loaded->entries.back().clock, packet.time, timed);
        Entry& entry =
            loaded->entries.emplace_back(Entry{packet.link, clock, packet.frame.value_or(Frame())});
        if (packet.marker)
            entry.marker = std::make_shared<const Marker>(*packet.marker);
        else
            entry.frame.number = ++frames.at(packet.link);
        append(loaded->bytes, entry.frame.bytes);
    }
    // Only now has the storage stopped moving.
    ByteView rest(loaded->bytes);
    for (Entry& entry : loaded->entries) {
        entry.frame.bytes = rest.first(entry.frame.bytes.size());
        rest = rest.subspan(entry.frame.bytes.size());
    }
    return loaded;
}

void SpanReader::walk(EntryIndex first, EntryIndex end, const std::function<void(const Entry&)>& visit)
{
    while (first < end) {
        const auto span = m_index->spanOfEntry(first);
        if (!span)
            return;
        const auto loaded = load(*span);
        for (; first < end && first - loaded->firstEntry < loaded->entries.size(); ++first)
            visit(loaded->entries[first - loaded->firstEntry]);
    }
}

EntryIndex SpanReader::entriesUpTo(Time time)
{
    const auto span = m_index->spanAt(time);
    if (!span)
        return 0;
    const auto loaded = load(*span);
    return span->firstEntry + EntryIndex(std::ranges::upper_bound(loaded->entries, time, {}, &Entry::clock) -
                                         loaded->entries.begin());
}

std::optional<SpanReader::Found> SpanReader::find(LinkIndex link, FrameNumber frame)
{
    const auto search = [&](const Loaded& loaded, std::size_t from) -> std::optional<Found> {
        for (m_hint = from; m_hint < loaded.entries.size(); ++m_hint) {
            const Entry& entry = loaded.entries[m_hint];
            if (entry.link != link || entry.marker || entry.frame.number < frame)
                continue;
            if (entry.frame.number > frame)
                break;
            return Found{loaded.firstEntry + m_hint, entry.clock, StoredFrame(entry.frame)};
        }
        return std::nullopt;
    };
    if (auto found = m_recent.empty() ? std::nullopt : search(*m_recent.front(), m_hint))
        return found;
    const auto span = m_index->spanOfFrame(link, frame);
    return span ? search(*load(*span), 0) : std::nullopt;
}

std::optional<StoredFrame> RecordedFrames::at(FrameNumber number) const
{
    try {
        auto found = m_reader.find(m_link, number);
        return found ? std::optional(std::move(found->frame)) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace fieldwatch
