#pragma once

#include "app/gui/link_health.h"
#include "app/station/link_update.h"
#include "protocols/core/event.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QScrollArea;

namespace fieldwatch {

class EventTable;
class LinkCard;

struct LinkOverview {
    QString name;
    QString about;
    Health health;
    /// The monitor's headline, or what is wrong with the port.
    QString headline;
    LinkCounters counters;
    /// Frames in each of the last seconds, oldest first.
    std::vector<double> rates;
};

/// The whole site on one page: a card per link, and the latest events.
class OverviewPage : public QWidget {
    Q_OBJECT

public:
    static constexpr std::size_t secondsCharted = 60;

    explicit OverviewPage(QWidget* parent = nullptr);

    void present(const QString& siteName, const QString& recording, const std::vector<LinkOverview>& links);
    /// A control room supervises without links of its own.
    void setControlRoom(bool controlRoom);
    /// Oldest first.
    void addEvents(const std::vector<Event>& events);

signals:
    void linkChosen(const QString& name);
    void addLinkRequested();
    void eventChosen(const fieldwatch::Event& event);
    void shown();

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrangeCards();

    QLabel* m_title;
    QLabel* m_recording;
    QLabel* m_noLinks;
    QScrollArea* m_scroll;
    QGridLayout* m_grid;
    std::vector<LinkCard*> m_cards;
    EventTable* m_events;
    std::int64_t m_lastRow = 0;
};

} // namespace fieldwatch
