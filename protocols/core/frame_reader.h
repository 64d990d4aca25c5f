#pragma once

#include "protocols/core/filter.h"

#include <deque>

class QJsonObject;

namespace fieldwatch {

/// Engine::dissect(), with a rejected run's cause put first in its summary.
Dissection dissectWithCause(const Engine& engine, const Frame& frame, History earlier);

/// Walks one link's frames in order, keeping the history that dissecting needs. A frame is dissected at most
/// once.
class FrameReader {
public:
    explicit FrameReader(std::shared_ptr<const Engine> engine) : m_engine(std::move(engine)) {}

    void advanceTo(const Frame& frame);
    const Frame& frame() const { return m_views.back(); }
    const Dissection& dissection();
    bool matches(const Filter& filter);

private:
    std::shared_ptr<const Engine> m_engine;
    std::deque<StoredFrame> m_stored;
    std::vector<Frame> m_views;
    std::optional<Dissection> m_dissection;
};

/// The forms in which `decode` and the window export frames.
QJsonObject toJson(const QString& link, const Frame& frame, const Dissection& dissection);
QByteArray frameCsvHeader();
QByteArray toCsv(const QString& link, const Frame& frame, const Dissection& dissection);

} // namespace fieldwatch
