#include "tests/support/engine_checks.h"

#include <random>

namespace fieldwatch::testing {

QStringList FrameLog::lines() const
{
    QStringList found;
    for (const StoredFrame& stored : frames) {
        const Frame frame = stored.view();
        found << (frame.ok() ? QString() : keyOf(frame.rejection) + ": ") + toSpacedHex(frame.bytes);
    }
    return found;
}

QStringList linesOf(const std::vector<Condition>& conditions)
{
    QStringList lines;
    for (const Condition& condition : conditions)
        lines << keyOf(condition.change) + ' ' + keyOf(condition.key.category) + ' ' + condition.key.source;
    return lines;
}

FrameLog decodeAll(const Engine& engine, ByteView stream, Direction direction)
{
    FrameLog log;
    const auto decoder = engine.makeDecoder(direction);
    decoder->feed(stream, std::nullopt, log);
    decoder->flush(Flush::End, log);
    return log;
}

QString chunkingFault(const Engine& engine, ByteView stream, Direction direction)
{
    const FrameLog whole = decodeAll(engine, stream, direction);
    Bytes joined;
    for (const StoredFrame& frame : whole.frames)
        append(joined, frame.view().bytes);
    if (joined != toBytes(stream))
        return "The frames and rejected runs do not add up to the stream.";

    for (const std::size_t largest : {1U, 3U, 17U, 300U}) {
        std::mt19937 random(largest);
        FrameLog chunked;
        const auto decoder = engine.makeDecoder(direction);
        for (ByteView rest = stream; !rest.empty();) {
            const std::size_t size = std::min(rest.size(), 1 + random() % largest);
            decoder->feed(rest.first(size), std::nullopt, chunked);
            rest = rest.subspan(size);
        }
        decoder->flush(Flush::End, chunked);
        if (chunked.lines() != whole.lines())
            return QString("Chunks of up to %1 bytes give other frames.").arg(largest);
    }
    return {};
}

} // namespace fieldwatch::testing
