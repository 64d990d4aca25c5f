#pragma once

#include "protocols/core/frame_reader.h"
#include "protocols/core/frame_store.h"

#include <QTimer>

#include <set>

namespace fieldwatch {

/// The frames of a store that pass a filter, as rows. Filtering and searching run in slices of a few
/// milliseconds between events, so results appear as they are found and the window stays alive.
class FrameList : public QObject {
    Q_OBJECT

public:
    using RowNumber = std::int64_t;

    struct Dissected {
        StoredFrame frame;
        Dissection dissection;
        /// Since the link's frame before it, whether or not that one passes the filter.
        std::optional<Duration> sincePrevious;
    };

    FrameList(std::shared_ptr<const FrameStore> store, std::shared_ptr<const Engine> engine);

    const FrameStore& store() const { return *m_store; }
    /// Takes in what the store has gained or lost.
    void refresh();
    void setFilter(const Filter& filter);
    const Filter& filter() const { return m_filter; }

    RowNumber rowCount() const;
    FrameNumber frameAt(RowNumber row) const;
    /// The first row whose frame is not before that one; rowCount() if there is none.
    RowNumber rowOf(FrameNumber frame) const;
    /// Null if the frame is gone.
    std::shared_ptr<const Dissected> dissected(FrameNumber frame);
    /// Of the frames that were dissected so far.
    const std::set<QString>& fieldNames() const { return m_fieldNames; }

    /// Looks through the rows after or before `from`, wrapping around, and answers with found().
    void search(const Filter& wanted, FrameNumber from, bool forwards);
    /// Ends a search. A filter that is still being applied keeps the rows that it has found, and stops there.
    void cancel();
    /// The share that is done, while there is much to do.
    std::optional<double> progress() const;
    bool isCancelled() const { return m_cancelled; }

signals:
    void changed();
    /// 0 if no row matches.
    void found(fieldwatch::FrameNumber frame);

private:
    struct Search {
        Filter wanted;
        FrameNumber frame = 0;
        RowNumber left = 0;
        bool forwards = true;
    };

    void work();
    void filterNext();
    void searchNext();
    FrameNumber searchRows(RowNumber first, RowNumber end) const;
    void noteNames(const Dissection& dissection);

    std::shared_ptr<const FrameStore> m_store;
    std::shared_ptr<const Engine> m_engine;
    FrameNumber m_first = 1;
    FrameNumber m_last = 0;
    Filter m_filter;
    std::deque<FrameNumber> m_matches;
    FrameNumber m_filtered = 0;
    std::optional<FrameReader> m_reader;
    std::optional<Search> m_search;
    bool m_cancelled = false;
    std::map<FrameNumber, std::shared_ptr<const Dissected>> m_cache;
    std::set<QString> m_fieldNames;
    QTimer m_slices;
};

} // namespace fieldwatch
