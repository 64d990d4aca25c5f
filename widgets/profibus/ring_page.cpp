#include "widgets/profibus/ring_page.h"

#include "protocols/profibus/operator_commands.h"
#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/figures.h"
#include "widgets/common/row_table.h"
#include "widgets/common/series_chart.h"
#include "widgets/common/stale_overlay.h"
#include "widgets/common/style.h"
#include "widgets/profibus/ring_view.h"

#include <QPushButton>

namespace fieldwatch::profibus {

namespace {

/// An alarm's text begins with the fault's name, which has a column of its own.
QString withoutName(const QString& text)
{
    const QString rest = text.section(": ", text.contains(": ") ? 1 : 0);
    return rest.left(1).toUpper() + rest.mid(1);
}

} // namespace

RingPage::RingPage(const PanelContext& context) : Page(context)
{
    auto* right = new QVBoxLayout;
    right->addWidget(makeRotationCard(), 7);
    right->addWidget(makeFaultCard(), 5);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeRingCard(), 7);
    layout->addLayout(right, 13);
}

QWidget* RingPage::makeRingCard()
{
    auto* card = new Card(tr("Logical ring"));
    m_ring = new RingView;
    m_members = makeLabel({});
    m_members->setObjectName("las");
    m_members->setWordWrap(true);
    m_members->setAlignment(Qt::AlignCenter);
    card->body()->addWidget(m_ring, 1);
    card->body()->addWidget(m_members);
    m_overlays.push_back(new StaleOverlay(m_ring));
    connect(m_ring, &RingView::frameRequested, this, &Page::frameRequested);
    return card;
}

QWidget* RingPage::makeRotationCard()
{
    auto* card = new Card;
    auto* tiles = new QHBoxLayout;
    const auto addTile = [&](const QString& caption, const char* name) {
        auto* tile = new StatTile(caption);
        tile->setObjectName(name);
        tiles->addWidget(tile, 1);
        return tile;
    };
    m_minimum = addTile(tr("Shortest rotation"), "minimum");
    m_mean = addTile(tr("Mean rotation"), "mean");
    m_maximum = addTile(tr("Longest rotation"), "maximum");
    m_load = addTile(tr("Bus load"), "load");
    m_gapPolls = addTile(tr("GAP polls"), "gap-polls");
    m_load->setToolTip(tr(
        "The share of the time in which characters are on the wire. Masters keep a sound bus busy, so a high load is no fault."));
    QPushButton* reset = makeButton("reset-counters", tr("Reset counters"));
    reset->setToolTip(tr("Starts all counters and times from zero."));
    tiles->addWidget(reset);
    reset->setVisible(!context().isViewOnly());
    connect(reset, &QPushButton::clicked, this, [this] { emit commandRequested({verbs::resetCounters}); });

    m_coarse = makeNote({}, Tone::Info);
    m_coarse->setObjectName("coarse");
    m_chart = new SeriesChart;
    m_chart->setAxisTitles(tr("Seconds"), "ms");
    m_chart->setToolTip(tr("Token rotation time over the last seconds of traffic."));
    card->body()->addLayout(tiles);
    card->body()->addWidget(m_coarse);
    card->body()->addWidget(m_chart, 1);
    m_overlays.push_back(new StaleOverlay(card));
    return card;
}

QWidget* RingPage::makeFaultCard()
{
    auto* card = new Card;
    m_faults = new RowTable({{tr("Fault"), describe(Trouble::TokenLostInPassing) + "MMM"},
                             {tr("Times seen"), "00000", Qt::AlignRight},
                             {tr("Last"), "00:00:00"},
                             {tr("What was seen")}});
    m_faults->setObjectName("faults");
    m_faults->setMinimumHeight(em(this) * 4);
    card->body()->addWidget(m_faults);
    connect(m_faults, &RowTable::idActivated, this, [this](RowId row) {
        if (const FrameNumber frame = tallyOf(std::size_t(row)).frame)
            emit frameRequested(frame);
    });
    return card;
}

void RingPage::present(const PageView& view)
{
    for (StaleOverlay* overlay : m_overlays)
        overlay->setVisible(!view.current && !view.bus->token().ring().empty());
    if (std::exchange(m_bus, view.bus) == view.bus)
        return;
    m_ring->present(*m_bus);
    QStringList masters;
    for (const Address master : m_bus->token().ring().members())
        masters << QString::number(master);
    m_members->setText(masters.isEmpty() ? QString()
                                         : tr("Active stations (LAS): %1").arg(masters.join(", ")));
    showFigures();
    showChart();
    showFaults();
}

void RingPage::showFigures()
{
    const LineStatistics& statistics = m_bus->statistics();
    const RotationTimes& times = statistics.rotations();
    const bool coarse = statistics.isCoarse();
    const auto show = [&](StatTile* tile, Duration time, bool doubtful) {
        tile->setValue(times.count == 0 ? dash() : (doubtful ? "≈ " : "") + toDurationText(time),
                       times.count == 0 || doubtful ? Tone::Unknown : Tone::Neutral);
    };
    show(m_minimum, times.minimum, coarse);
    show(m_mean, times.mean(), false);
    show(m_maximum, times.maximum, coarse);
    const auto load = statistics.load();
    m_load->setValue(load ? percentText(*load, 0) : dash(), load ? Tone::Neutral : Tone::Unknown);
    m_gapPolls->setValue(QString::number(m_bus->liveList().gapPolls()));
    m_coarse->setVisible(coarse);
    m_coarse->setText(
        tr("This PC stamps frames up to %1 late, which is too coarse for a single rotation. Trust only the mean.")
            .arg(toDurationText(std::chrono::ceil<std::chrono::milliseconds>(statistics.resolution()))));
    const bool untimed = !m_bus->lastTraffic() && !m_bus->liveList().stations().empty();
    m_chart->setEmptyText(
        untimed ? tr("This input has no time stamps, so there is no rotation time and no bus load.")
                : tr("The rotation time appears once the token has gone round twice."));
}

void RingPage::showChart()
{
    const std::vector<LineStatistics::Sample>& samples = m_bus->statistics().samples();
    const auto latest = samples.empty() ? std::nullopt : std::optional(samples.back().start);
    if (std::exchange(m_charted, latest) == latest)
        return;
    std::vector<Series> series{{.name = tr("Longest"), .tone = Tone::Warning},
                               {.name = tr("Mean"), .tone = Tone::Info},
                               {.name = tr("Shortest"), .tone = Tone::Unknown}};
    series[0].shape = series[2].shape = SeriesShape::Dashed;
    double first = -5;
    for (const LineStatistics::Sample& sample : samples) {
        if (sample.rotations.count == 0)
            continue;
        const double second = toSeconds(sample.start - *latest);
        first = std::min(first, second);
        series[0].points.append({second, toMilliseconds(sample.rotations.maximum)});
        series[1].points.append({second, toMilliseconds(sample.rotations.mean())});
        series[2].points.append({second, toMilliseconds(sample.rotations.minimum)});
    }
    m_chart->setSeries(std::move(series), AxisRange{first, 0});
}

const TroubleBook::Tally& RingPage::tallyOf(std::size_t row) const
{
    return row < paperFaultCount ? m_bus->troubles().tally(Trouble(row)) : m_bus->troubles().joins();
}

void RingPage::showFaults()
{
    std::vector<Row> rows;
    for (std::size_t row = 0; row <= paperFaultCount; ++row) {
        const TroubleBook::Tally& tally = tallyOf(row);
        const bool isFault = row < paperFaultCount;
        const bool alarmed = isFault && !m_bus->troubles().alarmed(Trouble(row)).empty();
        const Tone tone = alarmed            ? Tone::Alarm
                          : tally.count == 0 ? Tone::Neutral
                          : isFault          ? Tone::Warning
                                             : Tone::Info;
        rows.push_back({RowId(row),
                        {{isFault ? describe(Trouble(row)) : tr("Station joined"), tone, true, alarmed},
                         {QString::number(tally.count), tally.count == 0 ? Tone::Unknown : Tone::Neutral},
                         {tally.time == Time() ? QString() : toClockText(tally.time)},
                         {withoutName(tally.text)}}});
    }
    m_faults->setRows(std::move(rows));
}

} // namespace fieldwatch::profibus
