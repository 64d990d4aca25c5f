#include "widgets/traffic/frame_list.h"

#include <QDeadlineTimer>

namespace fieldwatch {

namespace {

constexpr std::chrono::milliseconds sliceLength(8);
constexpr std::size_t dissectionsRemembered = 512;
constexpr FrameList::RowNumber rowsSearchedTogether = 256;

} // namespace

FrameList::FrameList(std::shared_ptr<const FrameStore> store, std::shared_ptr<const Engine> engine)
    : m_store(std::move(store)), m_engine(std::move(engine))
{
    m_slices.setSingleShot(true);
    connect(&m_slices, &QTimer::timeout, this, &FrameList::work);
    refresh();
}

void FrameList::refresh()
{
    const FrameNumber first = m_store->first();
    const FrameNumber last = m_store->last();
    if (first == m_first && last == m_last)
        return;
    m_first = first;
    m_last = last;
    m_matches.erase(m_matches.begin(), std::ranges::lower_bound(m_matches, first));
    m_filtered = std::max(m_filtered, first - 1);
    if (m_filter.isEmpty() || m_cancelled)
        emit changed();
    else if (!m_slices.isActive())
        work();
}

void FrameList::setFilter(const Filter& filter)
{
    m_filter = filter;
    m_matches.clear();
    m_filtered = m_first - 1;
    m_reader.emplace(m_engine);
    m_search.reset();
    m_cancelled = false;
    work();
}

FrameList::RowNumber FrameList::rowCount() const
{
    return m_filter.isEmpty() ? RowNumber(m_last + 1 - m_first) : std::ssize(m_matches);
}

FrameNumber FrameList::frameAt(RowNumber row) const
{
    if (row < 0 || row >= rowCount())
        return 0;
    return m_filter.isEmpty() ? m_first + FrameNumber(row) : m_matches[std::size_t(row)];
}

FrameList::RowNumber FrameList::rowOf(FrameNumber frame) const
{
    if (m_filter.isEmpty())
        return RowNumber(std::clamp(frame, m_first, m_last + 1) - m_first);
    return std::ranges::lower_bound(m_matches, frame) - m_matches.begin();
}

std::shared_ptr<const FrameList::Dissected> FrameList::dissected(FrameNumber frame)
{
    if (const auto known = m_cache.find(frame); known != m_cache.end())
        return known->second;
    std::vector<StoredFrame> stored;
    for (FrameNumber number = std::max(m_store->first(), frame - std::min<FrameNumber>(frame, historyDepth));
         number <= frame; ++number) {
        if (auto each = m_store->at(number))
            stored.push_back(std::move(*each));
    }
    if (stored.empty() || stored.back().view().number != frame)
        return nullptr;
    std::vector<Frame> views;
    views.reserve(stored.size());
    for (const StoredFrame& each : stored)
        views.push_back(each.view());
    const History earlier = History(views).first(views.size() - 1);
    const auto result = std::make_shared<const Dissected>(
        Dissected{stored.back(), dissectWithCause(*m_engine, views.back(), earlier),
                  earlier.empty() ? std::nullopt : std::optional(views.back().time - earlier.back().time)});
    noteNames(result->dissection);
    if (m_cache.size() >= dissectionsRemembered)
        m_cache.clear();
    return m_cache[frame] = result;
}

void FrameList::noteNames(const Dissection& dissection)
{
    for (const Point& field : keyedFields(dissection))
        m_fieldNames.insert(field.name);
}

void FrameList::search(const Filter& wanted, FrameNumber from, bool forwards)
{
    m_search = {wanted, from, rowCount(), forwards};
    work();
}

void FrameList::cancel()
{
    m_cancelled = !m_search && progress();
    m_search.reset();
    emit changed();
}

std::optional<double> FrameList::progress() const
{
    constexpr FrameNumber worthShowing = 2000;
    if (m_search)
        return 1 - double(m_search->left) / double(std::max<RowNumber>(rowCount(), 1));
    if (m_filter.isEmpty() || m_cancelled || m_last < m_filtered + worthShowing)
        return std::nullopt;
    return double(m_filtered + 1 - m_first) / double(m_last + 1 - m_first);
}

void FrameList::work()
{
    const auto filtering = [this] { return !m_filter.isEmpty() && !m_cancelled && m_filtered < m_last; };
    for (const QDeadlineTimer slice(sliceLength, Qt::PreciseTimer);
         !slice.hasExpired() && (m_search || filtering());) {
        if (m_search)
            searchNext();
        else
            filterNext();
    }
    if (m_search || filtering())
        m_slices.start(0);
    emit changed();
}

void FrameList::filterNext()
{
    const auto frame = m_store->at(++m_filtered);
    if (!frame || !m_reader)
        return;
    m_reader->advanceTo(frame->view());
    if (m_reader->matches(m_filter))
        m_matches.push_back(m_filtered);
    if (std::ranges::any_of(m_filter.fieldNames(),
                            [this](const Filter::Name& field) { return !m_fieldNames.contains(field.name); }))
        noteNames(m_reader->dissection());
}

void FrameList::searchNext()
{
    if (!m_search)
        return;
    Search& search = *m_search;
    FrameNumber result = 0;
    if (search.left > 0 && rowCount() > 0) {
        const RowNumber next =
            ((search.forwards ? rowOf(search.frame + 1) : rowOf(search.frame) - 1) + rowCount()) % rowCount();
        const RowNumber count =
            std::min(rowsSearchedTogether, search.forwards ? rowCount() - next : next + 1);
        const RowNumber first = search.forwards ? next : next + 1 - count;
        result = searchRows(first, first + count);
        search.frame = frameAt(search.forwards ? first + count - 1 : first);
        search.left -= count;
        if (result == 0)
            return;
    }
    m_search.reset();
    emit changed();
    emit found(result);
}

/// Reads upwards whichever way the search goes, so that neighbours share the history that dissecting needs.
FrameNumber FrameList::searchRows(RowNumber first, RowNumber end) const
{
    FrameReader reader(m_engine);
    FrameNumber read = 0;
    FrameNumber result = 0;
    for (RowNumber row = first; m_search && row < end && (result == 0 || !m_search->forwards); ++row) {
        const FrameNumber frame = frameAt(row);
        std::optional<StoredFrame> stored;
        for (read = std::max(read, frame - std::min<FrameNumber>(frame, historyDepth + 1)); read < frame;) {
            stored = m_store->at(++read);
            if (stored)
                reader.advanceTo(stored->view());
        }
        if (stored && reader.matches(m_search->wanted))
            result = frame;
    }
    return result;
}

} // namespace fieldwatch
