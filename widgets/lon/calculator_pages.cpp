#include "widgets/lon/calculator_pages.h"

#include "protocols/core/error.h"
#include "protocols/lon/calculators.h"
#include "protocols/lon/delivery.h"
#include "widgets/common/figures.h"
#include "widgets/common/inputs.h"
#include "widgets/common/series_chart.h"
#include "widgets/common/settings_form.h"

namespace fieldwatch::lon {

namespace {

constexpr int largestChartedGroup = 64;
constexpr int deliveryTrials = 20'000;

std::vector<SettingSpec> deliveryInputs()
{
    return {{"nodes", DeliveryPage::tr("Nodes"), SettingKind::Integer, "16", 1, largestChartedGroup},
            {"repeats", DeliveryPage::tr("Repeats"), SettingKind::Integer, "3", 0, 15},
            {"loss", DeliveryPage::tr("Lost frames"), SettingKind::Real, "10", 0, 100, "%"}};
}

} // namespace

CalculatorPage::CalculatorPage(const QString& title, const QString& chartTitle,
                               std::vector<SettingSpec> inputs, QWidget* parent)
    : Page(parent), m_chart(new SeriesChart), m_note(makeNote({}, Tone::Info)), m_specs(std::move(inputs)),
      m_form(new SettingsForm(m_specs)), m_tiles(new QHBoxLayout)
{
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->addWidget(m_form);
    column->addWidget(m_note);
    column->addStretch();
    auto* left = new Card(title);
    left->setFixedWidth(std::max(17 * em(this), m_form->minimumSizeHint().width() + 3 * em(this)));
    left->body()->addWidget(makeScrolling(content));
    auto* right = new Card(chartTitle);
    right->body()->addWidget(m_chart, 1);
    right->body()->addLayout(m_tiles);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(left);
    layout->addWidget(right, 1);
    connect(m_form, &SettingsForm::changed, this, &CalculatorPage::recalculate);
}

StatTile* CalculatorPage::addTile(const QString& name, const QString& caption)
{
    auto* tile = new StatTile(caption);
    tile->setObjectName(name);
    m_tiles->addWidget(tile, 1);
    return tile;
}

void CalculatorPage::present(const NetworkView& /*view*/)
{
    if (!std::exchange(m_calculated, true))
        recalculate();
}

void CalculatorPage::recalculate()
{
    try {
        calculate(m_form->values().validated(m_specs));
    } catch (const Error& error) {
        m_note->setText(error.message());
        setTone(m_note, Tone::Alarm);
    }
}

DeliveryPage::DeliveryPage(QWidget* parent)
    : CalculatorPage(tr("Repeated service"), tr("Chance that every node gets a message"), deliveryInputs(),
                     parent),
      m_paper(addTile("paper", tr("Paper's formula"))),
      m_simulated(addTile("simulated", tr("Its simulation"))),
      m_independent(addTile("independent", tr("Independent loss")))
{
    m_chart->setAxisTitles(tr("Nodes"), "%");
}

void DeliveryPage::calculate(const Settings& inputs)
{
    const Delivery chosen{inputs.integer("nodes"), inputs.integer("repeats"), inputs.real("loss") / 100};
    const auto curve = [&chosen](int repeats, double (*chance)(const Delivery&)) {
        QList<QPointF> points;
        for (int nodes = 1; nodes <= largestChartedGroup; ++nodes)
            points.append({double(nodes), 100 * chance({nodes, repeats, chosen.loss})});
        return points;
    };
    std::vector<Series> series;
    const int first = std::min(chosen.retries, 13);
    for (int repeats = first; repeats < first + 3; ++repeats)
        series.push_back({tr("%1 repeats").arg(repeats), curve(repeats, paperDelivery)});
    series.push_back({tr("%1 repeats, independent").arg(chosen.retries),
                      curve(chosen.retries, independentDelivery), SeriesShape::Dashed, Tone::Neutral});
    series.push_back(
        {{}, {{double(chosen.nodes), 100 * paperDelivery(chosen)}}, SeriesShape::Dots, Tone::Neutral});
    const double lowest = std::min(series.front().points.last().y(), 99.99);
    const double margin = (100 - lowest) / 20;
    m_chart->setSeries(std::move(series), AxisRange{0, largestChartedGroup + 1},
                       AxisRange{lowest - margin, 100 + margin});
    m_paper->setValue(percentText(paperDelivery(chosen), 4));
    m_simulated->setValue(percentText(simulateDelivery(chosen, LossModel::Paper, deliveryTrials, 1), 2));
    m_independent->setValue(percentText(independentDelivery(chosen), 4));
    m_note->setText(
        tr("The formula is that of Yoon, Kim, Shim and Park. It is the cautious one: a copy can be lost to "
           "everybody, and again to each receiver.\n\nRepeating takes %1 frames. The acknowledged service takes "
           "%2 or more.")
            .arg(chosen.retries + 1)
            .arg(std::max(2, chosen.nodes)));
    setTone(m_note, Tone::Info);
}

SchedulerPage::SchedulerPage(QWidget* parent)
    : CalculatorPage(tr("Neuron program"), tr("Events that the normal tasks lose, simulated"),
                     schedulerCalculator().inputs, parent),
      m_scan(addTile("scan", tr("Scan time, (P+1)N"))), m_lost(addTile("lost", tr("Lost with when clauses"))),
      m_bypass(addTile("bypass", tr("Lost in bypass mode")))
{
    m_chart->setAxisTitles(tr("Priority tasks"), "%");
    m_note->setObjectName("watchdog");
}

void SchedulerPage::calculate(const Settings& inputs)
{
    const TaskSet chosen = taskSetOf(inputs);
    const int most = std::max(16, chosen.priorityTasks);
    std::vector<Series> series{
        {tr("When clauses")}, {tr("Bypass mode")}, {{}, {}, SeriesShape::Dots, Tone::Neutral}};
    for (const Scheduling scheduling : {Scheduling::WhenClauses, Scheduling::Bypass}) {
        for (int step = 0; step <= 8; ++step) {
            TaskSet tasks = chosen;
            tasks.priorityTasks = step * most / 8;
            series[std::size_t(scheduling)].points.append(
                {double(tasks.priorityTasks), 100 * simulateLostEvents(tasks, scheduling)});
        }
        const double lost = simulateLostEvents(chosen, scheduling);
        series.back().points.append({double(chosen.priorityTasks), 100 * lost});
        (scheduling == Scheduling::Bypass ? m_bypass : m_lost)->setValue(percentText(lost, 1));
    }
    m_chart->setSeries(std::move(series));
    m_scan->setValue(QString::number(toMilliseconds(scanTime(chosen, Scheduling::WhenClauses))) + " ms");

    const Duration task = longestRun(chosen, Scheduling::WhenClauses);
    const Duration pass = longestRun(chosen, Scheduling::Bypass);
    const QString figure = QString::number(toMilliseconds(task > watchdogTime ? task : pass));
    m_note->setText(
        task > watchdogTime
            ? tr("A task takes %1 ms, so the 840 ms watchdog resets the device. Split the task.").arg(figure)
        : pass > watchdogTime
            ? tr("A pass of the bypass loop can take %1 ms, so it must restart the 840 ms watchdog on the way.")
                  .arg(figure)
            : tr("The 840 ms watchdog is kept: even a pass of the bypass loop takes at most %1 ms.")
                  .arg(figure));
    setTone(m_note, task > watchdogTime ? Tone::Alarm : pass > watchdogTime ? Tone::Warning : Tone::Good);
}

} // namespace fieldwatch::lon
