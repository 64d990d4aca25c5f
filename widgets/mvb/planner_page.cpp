#include "widgets/mvb/planner_page.h"

#include "protocols/core/error.h"
#include "protocols/mvb/tables.h"
#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/panel.h"
#include "widgets/common/series_chart.h"
#include "widgets/common/table_preview_dialog.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QPushButton>

namespace fieldwatch::mvb {

namespace {

QString microsecondsText(Microseconds time, int decimals = 0)
{
    return QString::number(time.count(), 'f', decimals) + " µs";
}

QString someAddresses(const std::vector<Address>& addresses)
{
    constexpr std::size_t mostNamed = 6;
    QStringList names;
    for (const Address address : std::span(addresses).first(std::min(addresses.size(), mostNamed)))
        names << addressText(address);
    return names.join(", ") + (addresses.size() > mostNamed ? ", …" : "");
}

} // namespace

PlannerPage::PlannerPage(const PanelContext& context, QWidget* parent)
    : Page(parent), m_viewOnly(context.isViewOnly()), m_remarks(makeNote({}, Tone::Warning)),
      m_verdicts(new RowTable(
          {{QString()}, {tr("Standard MVB"), "0000 µs (000.0 %)0"}, {"HR-MVB", "0000 µs (000.0 %)0"}})),
      m_equations(new RowTable(
          {{tr("Equation"), "(4)"}, {tr("Quantity")}, {tr("Value"), "0000.0 µs ≥ 44 µs", Qt::AlignRight}})),
      m_chart(new SeriesChart)
{
    m_verdicts->setObjectName("verdicts");
    m_equations->setObjectName("equations");
    m_remarks->setObjectName("remarks");
    const QString empty = tr("There are no ports to plan yet. Wait for traffic, or open a port list.");
    m_verdicts->setEmptyText(empty);
    m_equations->setEmptyText(empty);
    m_chart->setEmptyText(tr("A port list is a CSV file with the columns port, bytes and period_ms."));
    m_chart->setAxisTitles(tr("Basic periods of a macro cycle, busiest first"), "µs");

    const auto cardOf = [](const QString& title, QWidget* content) {
        auto* card = new Card(title);
        card->body()->addWidget(content);
        return card;
    };
    auto* tables = new QHBoxLayout;
    tables->addWidget(cardOf(tr("Does it fit?"), m_verdicts), 1);
    tables->addWidget(cardOf(tr("The paper's model, with this list's mean values"), m_equations), 1);
    for (RowTable* table : {m_verdicts, m_equations})
        sizeForRows(table, 7);
    m_chart->setMinimumHeight(em(this) * 10);
    auto* layout = new QVBoxLayout(makeScrollingContent());
    layout->setContentsMargins({});
    layout->setSpacing(em(this) / 2);
    layout->addLayout(makeControls(context));
    layout->addWidget(m_remarks);
    layout->addLayout(tables);
    layout->addWidget(cardOf(tr("Load per basic period"), m_chart), 1);
    if (const auto file = context.setup.settings.file("ports"))
        setFile(*file);
    replan();
}

QLayout* PlannerPage::makeControls(const PanelContext& context)
{
    m_source = new QComboBox;
    m_source->setObjectName("planSource");
    m_source->addItem(tr("As seen on the bus"));
    m_source->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_source->setMaximumWidth(em(this) * 16);
    const SettingSpec spec = basicPeriodSpec();
    m_basicPeriod = new QDoubleSpinBox;
    m_basicPeriod->setRange(spec.minimum, spec.maximum);
    m_basicPeriod->setSingleStep(0.25);
    m_basicPeriod->setSuffix(' ' + spec.unit);
    m_basicPeriod->setValue(context.setup.settings.real(spec.key));
    QPushButton* open = makeButton("openPorts", tr("Open port list…"), "folder");
    m_adopt = makeButton("adoptPorts", tr("Use it for this link"));
    m_adopt->setToolTip(
        tr("The list then names the ports, and a listed port that never answers raises an alarm."));

    auto* controls = new QHBoxLayout;
    const auto addLabelled = [&](const QString& text, QWidget* field) {
        QLabel* label = makeLabel(text, TextStyle::Muted);
        label->setBuddy(field);
        controls->addWidget(label);
        controls->addWidget(field);
        controls->addSpacing(em(this) / 2);
    };
    addLabelled(tr("Ports"), m_source);
    addLabelled(spec.label, m_basicPeriod);
    controls->addStretch();
    controls->addWidget(m_adopt);
    controls->addWidget(open);
    connect(m_source, &QComboBox::currentIndexChanged, this, &PlannerPage::replan);
    connect(m_basicPeriod, &QDoubleSpinBox::valueChanged, this, &PlannerPage::replan);
    connect(open, &QPushButton::clicked, this, &PlannerPage::openList);
    connect(m_adopt, &QPushButton::clicked, this, [this] {
        if (m_opened)
            requestFileSetting("ports", *m_opened);
    });
    return controls;
}

void PlannerPage::present(const BusView& view)
{
    PortList observed = view.bus->observedPorts();
    const auto shape = [](const PlannedPort& port) {
        return std::tuple(port.address, port.code, port.period);
    };
    if (std::ranges::equal(observed, m_observed, {}, shape, shape))
        return;
    m_observed = std::move(observed);
    if (Source(m_source->currentIndex()) == Source::Traffic)
        replan();
}

void PlannerPage::openList()
{
    const auto file = askForFile(this, tr("Open port list"), tr("Port lists (*.csv *.txt);;All files (*)"));
    if (!file)
        return;
    askToImport(this, tr("Open port list"), *file, portListTable(), [this](const Attachment& list) {
        setFile(list);
        m_opened = list;
        replan();
    });
}

void PlannerPage::setFile(const Attachment& file)
{
    m_listed = readPortList(file);
    if (m_source->count() == int(Source::File))
        m_source->addItem({});
    m_source->setItemText(int(Source::File), file.name);
    m_source->setCurrentIndex(int(Source::File));
}

void PlannerPage::replan()
{
    const bool fromFile = Source(m_source->currentIndex()) == Source::File;
    const PortList& ports = fromFile ? m_listed : m_observed;
    const Plan plan = makePlan(ports, fromSeconds(m_basicPeriod->value() / 1000));
    m_adopt->setVisible(fromFile && m_opened && !m_viewOnly);
    presentRemarks(plan.list);
    if (ports.empty()) {
        m_verdicts->setRows({});
        m_equations->setRows({});
        m_chart->setSeries({});
        return;
    }
    presentVerdicts(plan);
    presentEquations(plan.model);
    presentChart(plan);
}

void PlannerPage::presentRemarks(const PollList& list)
{
    QStringList remarks;
    if (!list.tooFast.empty())
        remarks << tr("Faster than the basic period: %1.").arg(someAddresses(list.tooFast));
    if (!list.rounded.empty())
        remarks << tr("Planned at the next shorter period of 1, 2, 4 … 1024 basic periods: %1.")
                       .arg(someAddresses(list.rounded));
    m_remarks->setText(remarks.join(' '));
    m_remarks->setVisible(!remarks.isEmpty());
}

void PlannerPage::presentVerdicts(const Plan& plan)
{
    std::vector<Row> rows;
    const auto add = [&](const QString& label, const std::function<Cell(const Verdict&)>& cell) {
        rows.push_back({RowId(rows.size()), {{label}, cell(plan.standard), cell(plan.highReliability)}});
    };
    const auto shareOfBudget = [](Duration load) {
        return [load](const Verdict& verdict) {
            return Cell{microsecondsText(load) + " (" +
                            percentText(toSeconds(load) / toSeconds(verdict.budget)) + ')',
                        load > verdict.budget ? Tone::Alarm : Tone::Neutral};
        };
    };
    add(tr("Verdict"), [](const Verdict& verdict) {
        return verdict.fits ? Cell{tr("Fits"), Tone::Good, true, true}
                            : Cell{tr("Does not fit"), Tone::Alarm, true, true};
    });
    add(tr("Time for process data"),
        [](const Verdict& verdict) { return Cell{microsecondsText(verdict.budget)}; });
    add(tr("Busiest period"), shareOfBudget(plan.peakLoad));
    add(tr("Mean period"), shareOfBudget(plan.meanLoad));
    add(tr("Overloaded periods"), [](const Verdict& verdict) {
        return Cell{tr("%1 of %2").arg(verdict.overloadedPeriods).arg(periodsPerMacroCycle),
                    verdict.overloadedPeriods > 0 ? Tone::Alarm : Tone::Neutral};
    });
    add(tr("Periods with the broadcast"), [&plan](const Verdict& verdict) {
        return &verdict == &plan.standard ? Cell{dash(), Tone::Unknown}
                                          : Cell{percentText(verdict.broadcastShare),
                                                 verdict.broadcastShare > 0 ? Tone::Neutral : Tone::Alarm};
    });
    add(tr("Takeover time"), [&plan](const Verdict& verdict) {
        const QString share = percentText(toSeconds(verdict.takeover) / toSeconds(plan.standard.takeover));
        return Cell{tr("%1 ms").arg(toMilliseconds(verdict.takeover)) + " (" + share + ')'};
    });
    m_verdicts->setRows(std::move(rows));
}

void PlannerPage::presentEquations(const PaperModel& model)
{
    std::vector<Row> rows;
    const auto add = [&rows](const QString& number, const QString& quantity, const QString& value,
                             Tone tone = Tone::Neutral) {
        rows.push_back({RowId(rows.size()), {{number, Tone::Unknown}, {quantity}, {value, tone}}});
    };
    const bool holds = model.spareTime() >= broadcastAllowance;
    add({}, tr("Mean slave frame, %1").arg("t_s"), microsecondsText(model.slaveTime, 1));
    add({}, tr("Telegrams after the first, %1").arg("λ"), QString::number(model.furtherTelegrams, 'f', 2));
    add("(1)", "t_t = t_m + t_s + 2 T_ms", microsecondsText(model.meanTelegramTime(), 1));
    add("(2)", "t_c = t_t · Σ k · P(k; λ),  k = 0 … 10", microsecondsText(model.subCycleTime(), 1));
    add("(3)", "t_p = t_t + t_c + t_m + T_ms", microsecondsText(model.periodicTime(), 1));
    add("(4)", "T_BP − (t_p + t_m + T_ms) ≥ t_bp",
        microsecondsText(model.spareTime(), 1) + (holds ? " ≥ " : " < ") +
            microsecondsText(broadcastAllowance),
        holds ? Tone::Good : Tone::Alarm);
    add({}, tr("Chance that (4) holds in a period"), percentText(model.broadcastProbability(), 2));
    m_equations->setRows(std::move(rows));
}

void PlannerPage::presentChart(const Plan& plan)
{
    std::vector<Duration> sorted = plan.list.load;
    std::ranges::sort(sorted, std::greater());
    Series load{tr("Load"), {}, SeriesShape::Steps, Tone::Info};
    for (std::size_t index = 0; index < sorted.size(); ++index) {
        if (index == 0 || sorted[index] != sorted[index - 1])
            load.points.append({double(index), Microseconds(sorted[index]).count()});
    }
    load.points.append({periodsPerMacroCycle, load.points.last().y()});
    const auto limit = [](const QString& name, Duration budget, Tone tone) {
        const double height = Microseconds(budget).count();
        return Series{name, {{0, height}, {periodsPerMacroCycle, height}}, SeriesShape::Dashed, tone};
    };
    m_chart->setSeries(
        {load, limit(tr("Standard limit"), plan.standard.budget, Tone::Warning),
         limit(tr("HR-MVB limit"), plan.highReliability.budget, Tone::Alarm)},
        {}, AxisRange{0, 1.05 * Microseconds(std::max(plan.peakLoad, plan.highReliability.budget)).count()});
}

} // namespace fieldwatch::mvb
