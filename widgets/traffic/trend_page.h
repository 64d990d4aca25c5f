#pragma once

#include "widgets/traffic/trend_chart.h"

class QBoxLayout;
class QComboBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QToolButton;

namespace fieldwatch {

class Card;
class RowTable;

/// A point of a link.
struct TrendKey {
    QString link;
    QString point;

    bool operator==(const TrendKey&) const = default;
    bool operator<(const TrendKey& other) const
    {
        return std::tie(link, point) < std::tie(other.link, other.point);
    }
};

/// Trends of chosen points above each other, beside the list to choose from. It is handed their samples.
class TrendPage : public QWidget {
    Q_OBJECT

public:
    static constexpr std::size_t mostTrends = 4;

    explicit TrendPage(QWidget* parent = nullptr);

    /// Asked for a link's points whenever the list is shown.
    std::function<std::vector<Point>(const QString& link)> pointsOf;
    void setLinks(const QStringList& links);
    /// Beyond mostTrends, the oldest gives way.
    void add(const TrendKey& key);
    std::vector<TrendKey> keys() const;

    void setTrend(const TrendKey& key, std::shared_ptr<const Trend> trend);
    /// All that there is. It is shown whole until the user zooms.
    void setExtent(TimeRange extent, bool timed);
    TimeRange range() const { return m_zoom.value_or(m_extent); }
    /// Values are read off at the cursor, or else at the end.
    void setCursorTime(std::optional<Time> time);
    void setProgress(std::optional<double> share);

signals:
    /// The points or the zoom changed.
    void wantedChanged();
    void timeClicked(fieldwatch::Time time);
    void cancelRequested();

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Shown {
        TrendKey key;
        Card* card = nullptr;
        TrendChart* chart = nullptr;
        QLabel* value = nullptr;
        std::shared_ptr<const Trend> trend = std::make_shared<const Trend>();
    };

    QWidget* makePicker();
    void listPoints();
    void remove(const TrendKey& key);
    void zoom(std::optional<TimeRange> zoomed);
    void redraw();
    void readOff();

    QComboBox* m_link;
    QLineEdit* m_search;
    RowTable* m_points;
    QStringList m_listed;
    bool m_listingDue = false;
    QBoxLayout* m_charts;
    QLabel* m_hint;
    QProgressBar* m_progress;
    QToolButton* m_cancel;
    QToolButton* m_whole;
    Card* m_empty;
    std::vector<Shown> m_shown;
    TimeRange m_extent;
    std::optional<TimeRange> m_zoom;
    std::optional<Time> m_cursor;
    bool m_timed = true;
    int m_nextColor = 0;
};

} // namespace fieldwatch
