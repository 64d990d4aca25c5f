#pragma once

#include "protocols/core/bookmark.h"
#include "widgets/traffic/frame_table.h"

class QLabel;
class QLineEdit;
class QMenu;
class QProgressBar;
class QToolButton;

namespace fieldwatch {

class FilterEdit;
class FrameDetails;

/// A link's frames, and what is needed to read them.
struct TrafficSource {
    /// As in Bookmark.
    QString place;
    std::shared_ptr<const FrameStore> store;
    std::shared_ptr<const Engine> engine;
    bool live = false;
};

/// The traffic table with its filter, search, bookmarks, field tree and hex view.
class TrafficView : public QWidget {
    Q_OBJECT

public:
    explicit TrafficView(QWidget* parent = nullptr);
    ~TrafficView() override;

    /// Each link keeps its filter while another is shown.
    void setSource(const TrafficSource& source);
    /// The store has changed.
    void refresh();
    /// False if the store does not hold it.
    bool showFrame(FrameNumber frame);
    void showMessage(const QString& text, Tone tone = Tone::Unknown);
    void setBookmarks(std::vector<Bookmark> bookmarks);
    void setSavedFilters(const QStringList& filters) { m_savedFilters = filters; }
    void setTimeDisplay(TimeDisplay display);

    Filter filter() const { return m_list ? m_list->filter() : Filter(); }
    std::pair<FrameNumber, FrameNumber> selection() const { return m_table->selection(); }

signals:
    void frameChosen(fieldwatch::FrameNumber frame);
    void bookmarksChanged(const std::vector<fieldwatch::Bookmark>& bookmarks);
    void savedFiltersChanged(const QStringList& filters);
    void timeDisplayChanged(fieldwatch::TimeDisplay display);
    void exportRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeToolRow();
    void fillFilterMenu(QMenu& menu);
    void fillBookmarkMenu(QMenu& menu);
    void editBookmark();
    void goTo(const Bookmark& bookmark);
    void find(bool forwards);
    void choose(FrameNumber frame);
    void showDetails(FrameNumber frame);
    void updateStatus();
    std::vector<Bookmark>::iterator bookmarkOf(const Frame& frame);

    TrafficSource m_source;
    std::unique_ptr<FrameList> m_list;
    std::map<QString, QString> m_filterTexts;
    std::vector<Bookmark> m_bookmarks;
    QStringList m_savedFilters;
    bool m_messageShown = false;
    FilterEdit* m_filter;
    QLineEdit* m_search;
    QLabel* m_status;
    QProgressBar* m_progress;
    QToolButton* m_cancel = nullptr;
    QToolButton* m_follow = nullptr;
    QToolButton* m_timeButton = nullptr;
    FrameTable* m_table;
    FrameDetails* m_details;
};

} // namespace fieldwatch
