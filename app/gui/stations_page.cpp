#include "app/gui/stations_page.h"

#include "app/gui/card_button.h"
#include "app/gui/card_grid.h"
#include "widgets/common/card.h"
#include "widgets/common/icons.h"
#include "widgets/common/lamp.h"
#include "widgets/common/row_table.h"

#include <QPushButton>
#include <QScrollArea>

namespace fieldwatch {

namespace {

constexpr int openColumn = 5;

int urgencyOf(const Row& row)
{
    constexpr std::size_t healthColumn = 2;
    constexpr std::array order{Tone::Alarm, Tone::Warning, Tone::Unknown};
    return int(std::ranges::find(order, row.cells[healthColumn].tone) - order.begin());
}

} // namespace

class StationTile final : public CardButton {
public:
    StationTile()
    {
        const int unit = em(this);
        setObjectName("station-tile");
        setCheckable(true);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(unit * 3 / 4, unit * 3 / 8, unit / 2, unit * 3 / 8);
        layout->setSpacing(0);
        layout->addWidget(m_name);
        layout->addWidget(m_health);
        layout->addWidget(m_detail);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setFixedHeight(unit * 19 / 4);
    }

    void present(const StationOverview& station)
    {
        setTone(station.health.tone);
        setAccessibleName(station.name);
        setAccessibleDescription(station.health.text);
        m_name->setText(station.name);
        m_health->setText(station.health.text);
        m_health->setTone(station.health.tone, station.health.flashing);
        m_detail->setText(station.detail);
        if (std::exchange(m_hatched, !station.online) != m_hatched)
            update();
    }

    QString name() const { return m_name->text(); }

protected:
    void paintEvent(QPaintEvent* event) override
    {
        CardButton::paintEvent(event);
        const Theme theme = Theme::current();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QRectF inner = QRectF(rect()).adjusted(2, 2, -2, -2);
        if (isChecked()) {
            painter.setPen(QPen(theme.accent, 2));
            painter.setBrush(theme.tint(Tone::Info));
            painter.drawRoundedRect(inner, 7, 7);
        }
        if (m_hatched) {
            painter.setOpacity(0.45);
            painter.setPen(Qt::NoPen);
            painter.setBrush(theme.hatch());
            painter.drawRoundedRect(inner, 7, 7);
        }
    }

private:
    QLabel* m_name = new ElidedLabel({}, TextStyle::Strong);
    Lamp* m_health = new Lamp;
    QLabel* m_detail = new ElidedLabel({}, TextStyle::Caption);
    bool m_hatched = true;
};

StationsPage::StationsPage(QWidget* parent)
    : QWidget(parent), m_count(new Lamp), m_broker(new ElidedLabel({}, TextStyle::Muted)),
      m_notice(makeNote({}, Tone::Info)), m_scroll(new QScrollArea), m_grid(new QGridLayout),
      m_all(new QPushButton(tr("All stations"))), m_forget(new QPushButton(tr("Forget…"))),
      m_links(new RowTable({{tr("Station"), "Wwwwwwwwwwww"},
                            {tr("Link"), "Wwwwwwwwwwww"},
                            {tr("State"), "Wwwwwwwwwww"},
                            {tr("Protocol"), "Wwwwwwwwwwwwwww"},
                            {tr("Summary")},
                            {QString(), tr("Open ›")}})),
      m_linksCard(makeLinksCard())
{
    setObjectName("stations");
    const int unit = em(this);
    auto* settings = new QPushButton(themedIcon("settings"), tr("Broker…"));
    settings->setObjectName("broker-settings");
    m_count->setObjectName("stations-online");
    m_notice->setObjectName("stations-notice");
    m_broker->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* header = new QHBoxLayout;
    header->setSpacing(unit * 3 / 4);
    header->addWidget(makeLabel(tr("Stations"), TextStyle::Heading));
    header->addWidget(m_count);
    header->addWidget(m_broker, 1);
    header->addWidget(settings);

    auto* tiles = new QWidget;
    m_grid->setContentsMargins({});
    m_grid->setSpacing(unit * 3 / 8);
    m_grid->setAlignment(Qt::AlignTop);
    tiles->setLayout(m_grid);
    m_scroll->setWidgetResizable(true);
    m_scroll->setWidget(tiles);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setMaximumHeight(0);
    tiles->setAutoFillBackground(false);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(unit / 2);
    layout->addLayout(header);
    layout->addWidget(m_notice);
    layout->addWidget(m_scroll, 3);
    layout->addWidget(m_linksCard, 2);
    connect(settings, &QPushButton::clicked, this, &StationsPage::settingsRequested);
}

Card* StationsPage::makeLinksCard()
{
    auto* card = new Card(tr("Links"));
    m_all->setObjectName("all-stations");
    m_forget->setObjectName("forget-station");
    m_links->setObjectName("remote-links");
    m_links->setGrowingColumns({0, 1, 2, 3});
    m_links->setEmptyText(tr("No links are known yet. A station lists them once it is heard."));
    card->header()->addWidget(m_forget);
    card->header()->addWidget(m_all);
    card->body()->addWidget(m_links);
    connect(m_all, &QPushButton::clicked, this, [this] { choose({}); });
    connect(m_forget, &QPushButton::clicked, this, [this] { emit forgetRequested(m_chosen); });
    connect(m_links, &RowTable::idActivated, this, &StationsPage::open);
    connect(m_links, &QTableView::clicked, this, [this](const QModelIndex& index) {
        if (const auto id = m_links->currentId(); id && index.column() == openColumn)
            open(*id);
    });
    return card;
}

void StationsPage::present(bool connected, const QString& brokerState, std::vector<StationOverview> stations)
{
    m_stations = std::move(stations);
    const auto online = std::ranges::count_if(m_stations, &StationOverview::online);
    m_count->setText(tr("%1 of %2 online").arg(online).arg(m_stations.size()));
    m_count->setTone(online == 0                       ? Tone::Unknown
                     : online < std::ssize(m_stations) ? Tone::Warning
                                                       : Tone::Good);
    m_broker->setText(connected ? brokerState : QString());
    m_notice->setText(connected
                          ? tr("No station has been heard yet. On each one, choose File > Broker and control "
                               "room, or give fieldwatch-cli run the options --mqtt and --station.")
                          : brokerState);
    setTone(m_notice, connected ? Tone::Info : Tone::Warning);
    m_notice->setVisible(!connected || m_stations.empty());
    if (m_tiles.size() != m_stations.size()) {
        for (; m_tiles.size() > m_stations.size(); m_tiles.pop_back())
            delete m_tiles.back();
        while (m_tiles.size() < m_stations.size()) {
            StationTile* tile = m_tiles.emplace_back(new StationTile);
            connect(tile, &QAbstractButton::clicked, this,
                    [this, tile](bool on) { choose(on ? tile->name() : QString()); });
        }
        arrangeTiles();
    }
    for (std::size_t index = 0; index < m_stations.size(); ++index)
        m_tiles[index]->present(m_stations[index]);
    presentChoice();
}

void StationsPage::choose(const QString& station)
{
    m_chosen = station;
    presentChoice();
}

void StationsPage::presentChoice()
{
    const auto chosen = std::ranges::find(m_stations, m_chosen, &StationOverview::name);
    const bool all = chosen == m_stations.end();
    for (StationTile* tile : m_tiles)
        tile->setChecked(tile->name() == m_chosen);
    m_all->setVisible(!all);
    m_forget->setVisible(!all && chosen->mayBeForgotten);
    m_linksCard->setTitle(all ? tr("Links, the most urgent first") : m_chosen + "  ·  " + chosen->detail);

    const auto known = std::exchange(m_rowIds, {});
    std::vector<Row> rows;
    for (const StationOverview& station : m_stations) {
        if (!all && station.name != m_chosen)
            continue;
        for (const RemoteLinkOverview& link : station.links) {
            const auto old = known.find({station.name, link.name});
            const RowId id = m_rowIds[{station.name, link.name}] =
                old == known.end() ? ++m_lastRowId : old->second;
            rows.push_back({id,
                            {{station.name},
                             {link.name},
                             {link.health.text, link.health.tone, true},
                             {link.protocol},
                             {link.headline, station.online ? Tone::Neutral : Tone::Unknown},
                             {tr("Open ›"), Tone::Info}}});
        }
    }
    if (all)
        std::ranges::stable_sort(rows, {}, urgencyOf);
    m_links->setRows(std::move(rows));
}

void StationsPage::open(RowId row)
{
    const auto found =
        std::ranges::find_if(m_rowIds, [row](const auto& entry) { return entry.second == row; });
    if (found == m_rowIds.end())
        return;
    const LinkName name = found->first;
    emit linkChosen(name.first, name.second);
}

void StationsPage::arrangeTiles()
{
    const int columns = std::max(1, width() / (em(this) * 12));
    m_scroll->setMaximumHeight(arrangeInColumns(*m_grid, m_tiles, columns));
}

void StationsPage::showEvent(QShowEvent* /*event*/)
{
    emit shown();
}

void StationsPage::resizeEvent(QResizeEvent* /*event*/)
{
    arrangeTiles();
}

} // namespace fieldwatch
