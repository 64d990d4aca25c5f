#pragma once

#include "protocols/core/engine.h"

namespace fieldwatch::testing {

struct FrameLog final : FrameSink {
    void onFrame(const Frame& frame) override { frames.emplace_back(frame); }
    /// Each as "10 08" or, where rejected, "bad-check: 10 08".
    QStringList lines() const;

    std::vector<StoredFrame> frames;
};

struct ConditionLog final : ConditionSink {
    void onCondition(const Condition& condition) override { conditions.push_back(condition); }

    std::vector<Condition> conditions;
};

/// Each as "raised fire input/1/7/2".
QStringList linesOf(const std::vector<Condition>& conditions);

/// A whole untimed stream through a fresh decoder.
FrameLog decodeAll(const Engine& engine, ByteView stream, Direction direction = Direction::Inbound);

/// Feeds `stream` whole, byte by byte and in seeded random chunks. Says what went wrong if the results
/// differ, or if they do not add up to the stream; otherwise empty.
QString chunkingFault(const Engine& engine, ByteView stream, Direction direction = Direction::Inbound);

} // namespace fieldwatch::testing
