#pragma once

#include "app/gui/link_health.h"

#include <QWidget>

#include <map>

class QGridLayout;
class QLabel;
class QPushButton;
class QScrollArea;

namespace fieldwatch {

class Card;
class Lamp;
class RowTable;
class StationTile;

struct RemoteLinkOverview {
    QString name;
    QString protocol;
    Health health;
    QString headline;
};

struct StationOverview {
    QString name;
    Health health;
    /// One line under its name.
    QString detail;
    /// What it shows is current.
    bool online = false;
    bool mayBeForgotten = false;
    std::vector<RemoteLinkOverview> links;
};

/// A control room's overview: a tile per station, and the links of all of them or of the chosen one.
class StationsPage : public QWidget {
    Q_OBJECT

public:
    explicit StationsPage(QWidget* parent = nullptr);

    void present(bool connected, const QString& brokerState, std::vector<StationOverview> stations);
    /// Empty for all.
    void choose(const QString& station);

signals:
    void linkChosen(const QString& station, const QString& link);
    void forgetRequested(const QString& station);
    void settingsRequested();
    void shown();

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    using LinkName = std::pair<QString, QString>;

    Card* makeLinksCard();
    void arrangeTiles();
    void presentChoice();
    void open(std::int64_t row);

    Lamp* m_count;
    QLabel* m_broker;
    QLabel* m_notice;
    QScrollArea* m_scroll;
    QGridLayout* m_grid;
    QPushButton* m_all;
    QPushButton* m_forget;
    RowTable* m_links;
    Card* m_linksCard;
    std::vector<StationTile*> m_tiles;
    std::vector<StationOverview> m_stations;
    QString m_chosen;
    /// A link keeps its row id while the rows change places.
    std::map<LinkName, std::int64_t> m_rowIds;
    std::int64_t m_lastRowId = 0;
};

} // namespace fieldwatch
