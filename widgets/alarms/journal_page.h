#pragma once

#include "protocols/core/event.h"
#include "widgets/common/card.h"

class QComboBox;
class QLineEdit;
class QTimer;

#include <functional>

namespace fieldwatch {

class EventTable;

/// The journal, newest first, with search and filters. It asks for pages and is handed them.
class JournalPage : public Card {
    Q_OBJECT

public:
    static constexpr std::size_t pageSize = 500;

    explicit JournalPage(QWidget* parent = nullptr);

    void setLinks(const QStringList& names);
    /// The journal has grown.
    void invalidate();
    /// The answer to pageRequested().
    void showPage(const std::vector<Event>& events, std::int64_t beforeId);
    void showProblem(const QString& problem);
    EventQuery query() const;

    /// What "the last hour" counts back from. The journal's clock does not follow a step of the system's.
    std::function<Time()> now = [] { return std::chrono::system_clock::now(); };

signals:
    /// Up to pageSize events, newest first, from below `beforeId` (0: from the newest).
    void pageRequested(const fieldwatch::EventQuery& query, std::int64_t beforeId);
    void exportRequested(const fieldwatch::EventQuery& query);
    void replayRequested(const fieldwatch::Event& event);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void restart();

    QLineEdit* m_search;
    QComboBox* m_category;
    QComboBox* m_link;
    QComboBox* m_period;
    EventTable* m_table;
    QTimer* m_refresh;
    bool m_more = false;
};

} // namespace fieldwatch
