#include "widgets/traffic/trend_page.h"

#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/inputs.h"
#include "widgets/common/point_words.h"
#include "widgets/common/row_table.h"

#include <QComboBox>
#include <QLineEdit>
#include <QProgressBar>
#include <QTimer>

namespace fieldwatch {

namespace {

/// A mean's many digits would not fit the list.
QString listedValueOf(const Point& point)
{
    constexpr int digits = 6;
    const auto* real = std::get_if<double>(&point.value);
    return real && std::abs(*real) < 1e6 ? QString::number(*real, 'g', digits)
                                         : valueWord(toText(point.value), point.name);
}

} // namespace

TrendPage::TrendPage(QWidget* parent)
    : QWidget(parent), m_link(new QComboBox), m_search(makeSearchField("trend-search", tr("Search points"))),
      m_points(new RowTable({{tr("Point")}, {tr("Value"), "Wwwwww"}})), m_charts(new QVBoxLayout),
      m_hint(new ElidedLabel(tr("Drag or turn the wheel to zoom. Click to read the values off."),
                             TextStyle::Muted)),
      m_progress(new QProgressBar), m_cancel(makeToolButton("cancel", "close", tr("Stop"))),
      m_whole(makeToolButton("whole-trend", "fit", tr("Show the whole time"), tr("Show all"))),
      m_empty(new Card)
{
    QLabel* empty = makeLabel(tr("No trend yet. Click a point in the list to chart it."), TextStyle::Muted);
    empty->setAlignment(Qt::AlignCenter);
    m_empty->body()->addWidget(empty);
    m_progress->setFixedWidth(em(this) * 8);
    auto* tools = new QHBoxLayout;
    tools->addWidget(m_hint, 1);
    tools->addWidget(m_progress);
    tools->addWidget(m_cancel);
    tools->addWidget(m_whole);
    m_charts->addWidget(m_empty, 1);
    auto* right = new QVBoxLayout;
    right->addLayout(m_charts, 1);
    right->addLayout(tools);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makePicker());
    layout->addLayout(right, 1);
    setProgress({});
    m_whole->setEnabled(false);
    connect(m_whole, &QToolButton::clicked, this, [this] { zoom({}); });
    connect(m_cancel, &QToolButton::clicked, this, &TrendPage::cancelRequested);
}

QWidget* TrendPage::makePicker()
{
    auto* card = new Card(tr("Points"));
    card->setFixedWidth(em(this) * 21);
    m_link->setObjectName("trend-link");
    m_points->setObjectName("trend-points");
    m_points->setEmptyText(tr("No such point. Points appear once the link has traffic."));
    card->body()->addWidget(m_link);
    card->body()->addWidget(m_search);
    card->body()->addWidget(m_points);
    connect(m_link, &QComboBox::currentIndexChanged, this, &TrendPage::listPoints);
    connect(m_search, &QLineEdit::textChanged, this, &TrendPage::listPoints);
    const auto addRow = [this](RowId row) { add({m_link->currentText(), m_listed.value(row)}); };
    connect(m_points, &RowTable::idActivated, this, addRow);
    connect(m_points, &QTableView::clicked, this,
            [addRow](const QModelIndex& index) { addRow(index.row()); });
    return card;
}

void TrendPage::setLinks(const QStringList& links)
{
    const QString chosen = m_link->currentText();
    {
        const QSignalBlocker quiet(m_link);
        m_link->clear();
        m_link->addItems(links);
        m_link->setCurrentIndex(std::max(0, m_link->findText(chosen)));
    }
    for (const TrendKey& key : keys()) {
        if (!links.contains(key.link))
            remove(key);
    }
    listPoints();
}

void TrendPage::listPoints()
{
    if (!isVisible())
        return;
    m_listed.clear();
    std::vector<Row> rows;
    const QStringList words = m_search->text().split(' ', Qt::SkipEmptyParts);
    for (const Point& point :
         pointsOf && m_link->count() > 0 ? pointsOf(m_link->currentText()) : std::vector<Point>()) {
        const QString title = pointTitle(point.name);
        if (!std::ranges::all_of(words, [&](const QString& word) {
                return point.name.contains(word, Qt::CaseInsensitive) ||
                       title.contains(word, Qt::CaseInsensitive);
            }))
            continue;
        rows.push_back({m_listed.size(),
                        {{.text = title, .toolTip = point.name}, {listedValueOf(point), Tone::Unknown}}});
        m_listed << point.name;
    }
    m_points->setRows(std::move(rows));
}

std::vector<TrendKey> TrendPage::keys() const
{
    std::vector<TrendKey> all;
    all.reserve(m_shown.size());
    for (const Shown& shown : m_shown)
        all.push_back(shown.key);
    return all;
}

void TrendPage::add(const TrendKey& key)
{
    if (std::ranges::find(m_shown, key, &Shown::key) != m_shown.end())
        return;
    if (m_shown.size() == mostTrends)
        remove(TrendKey(m_shown.front().key));
    const Shown& shown =
        m_shown.emplace_back(Shown{key, new Card(key.link + "  ·  " + pointTitle(key.point)),
                                   new TrendChart(m_nextColor++), makeLabel({}, TextStyle::Strong)});
    QToolButton* close = makeToolButton("remove-trend", "close", tr("Remove this trend"));
    shown.chart->setPoint(key.point);
    shown.value->setObjectName("trend-value");
    shown.card->header()->addWidget(shown.value);
    shown.card->header()->addWidget(close);
    shown.card->body()->addWidget(shown.chart);
    m_charts->addWidget(shown.card, 1);
    m_empty->hide();
    connect(close, &QToolButton::clicked, this, [this, key] { remove(key); });
    connect(shown.chart, &TrendChart::zoomRequested, this, [this](TimeRange zoomed) { zoom(zoomed); });
    connect(shown.chart, &TrendChart::timeClicked, this, &TrendPage::timeClicked);
    redraw();
    emit wantedChanged();
}

void TrendPage::remove(const TrendKey& key)
{
    const auto found = std::ranges::find(m_shown, key, &Shown::key);
    if (found == m_shown.end())
        return;
    found->card->hide();
    found->card->deleteLater();
    m_shown.erase(found);
    m_empty->setVisible(m_shown.empty());
    emit wantedChanged();
}

void TrendPage::zoom(std::optional<TimeRange> zoomed)
{
    if (zoomed)
        zoomed = TimeRange{std::max(zoomed->from, m_extent.from), std::min(zoomed->until, m_extent.until)};
    if (zoomed && zoomed->until - zoomed->from < std::chrono::milliseconds(1))
        return;
    m_zoom = zoomed == m_extent ? std::nullopt : zoomed;
    m_whole->setEnabled(m_zoom.has_value());
    redraw();
    emit wantedChanged();
}

void TrendPage::setTrend(const TrendKey& key, std::shared_ptr<const Trend> trend)
{
    if (const auto found = std::ranges::find(m_shown, key, &Shown::key); found != m_shown.end())
        found->trend = std::move(trend);
}

void TrendPage::setExtent(TimeRange extent, bool timed)
{
    m_extent = extent;
    m_timed = timed;
    listPoints();
    redraw();
}

void TrendPage::setCursorTime(std::optional<Time> time)
{
    m_cursor = time;
    // The listed values follow a replay, but thousands of them are not listed anew for each step of it.
    if (isVisible() && !std::exchange(m_listingDue, true)) {
        QTimer::singleShot(std::chrono::milliseconds(250), this, [this] {
            m_listingDue = false;
            listPoints();
        });
    }
    readOff();
}

void TrendPage::setProgress(std::optional<double> share)
{
    m_progress->setVisible(share.has_value());
    m_cancel->setVisible(share.has_value());
    m_progress->setValue(int(share.value_or(0) * 100));
}

void TrendPage::redraw()
{
    if (!isVisible())
        return;
    for (const Shown& shown : m_shown)
        shown.chart->present(*shown.trend, range(), m_timed);
    readOff();
}

void TrendPage::readOff()
{
    for (const Shown& shown : m_shown) {
        const QString text = shown.trend->textAt(m_cursor.value_or(m_extent.until));
        shown.value->setText(text.isEmpty() ? tr("Unknown") : valueWord(text, shown.key.point));
        shown.chart->setCursorTime(m_cursor);
    }
}

void TrendPage::showEvent(QShowEvent* /*event*/)
{
    listPoints();
    redraw();
}

void TrendPage::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        redraw();
}

} // namespace fieldwatch
