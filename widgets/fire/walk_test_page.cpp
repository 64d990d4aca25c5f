#include "widgets/fire/walk_test_page.h"

#include "protocols/core/csv.h"
#include "widgets/common/csv_saving.h"
#include "widgets/common/icons.h"
#include "widgets/common/moments.h"
#include "widgets/common/style.h"

#include <QComboBox>
#include <QProgressBar>
#include <QPushButton>

namespace fieldwatch::fire {

WalkTestPage::WalkTestPage(const FireView& view)
    : m_view(view), m_scope(new QComboBox), m_toggle(new QPushButton),
      m_export(new QPushButton(themedIcon("export"), tr("Export…"))), m_progress(new QProgressBar),
      m_summary(new ElidedLabel({}, TextStyle::Muted)), m_untestedCard(new Card), m_passedCard(new Card),
      m_untestedTable(
          new RowTable({{tr("Address"), "8/254/4"}, {tr("Place")}, {tr("Type"), labelOf(PointType::Smoke)}})),
      m_passedTable(new RowTable({{tr("Time"), "MM00:00:00"}, {tr("Place")}, {tr("Address"), "8/254/4"}}))
{
    addScopes();
    m_scope->setObjectName("scope");
    m_scope->setAccessibleName(tr("What to test"));
    m_toggle->setObjectName("walkTest");
    m_export->setObjectName("exportWalkTest");
    m_untestedTable->setObjectName("untested");
    m_passedTable->setObjectName("passed");
    m_passedTable->setEmptyText(tr(
        "Start the test and trip each detector. It is ticked off here, raises no alarm and drives no output."));
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(em(this) * 8, em(this) / 2);
    setButtonLook(m_toggle, ButtonLook::Primary);
    m_untestedCard->body()->addWidget(m_untestedTable);
    m_passedCard->body()->addWidget(m_passedTable);

    auto* controls = new QHBoxLayout;
    controls->addWidget(m_scope);
    controls->addWidget(m_toggle);
    controls->addSpacing(em(this) / 2);
    controls->addWidget(m_progress);
    controls->addWidget(m_summary, 1);
    controls->addWidget(m_export);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(controls, 0, 0, 1, 2);
    layout->addWidget(m_untestedCard, 1, 0);
    layout->addWidget(m_passedCard, 1, 1);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);

    connect(m_scope, &QComboBox::activated, this, [this] { present(m_view); });
    connect(m_export, &QPushButton::clicked, this, &WalkTestPage::exportChecklist);
    connect(m_toggle, &QPushButton::clicked, this, [this] {
        const auto& test = m_view.field().walkTest();
        emit commandRequested(toCommand({.verb = Verb::WalkTest,
                                         .on = !(test && test->isRunning()),
                                         .scope = m_scopes.at(m_scope->currentIndex())}));
    });
    for (RowTable* table : {m_untestedTable, m_passedTable}) {
        connect(table, &RowTable::idActivated, this, [this](RowId id) {
            if (const FrameNumber frame = m_view.monitor->frameOf(pointOfRow(id)))
                emit frameRequested(frame);
        });
    }
}

void WalkTestPage::addScopes()
{
    const Installation& site = m_view.site();
    m_scopes.emplace_back();
    for (int panel = site.firstPanel; site.firstPanel < site.lastPanel && panel <= site.lastPanel; ++panel)
        m_scopes.push_back({WalkScope::Kind::Panel, QString::number(panel)});
    for (const Floor& floor : site.points.floors())
        m_scopes.push_back({WalkScope::Kind::Floor, floor.key});
    for (const QString& zone : site.points.zones())
        m_scopes.push_back({WalkScope::Kind::Zone, zone});
    for (const WalkScope& scope : m_scopes)
        m_scope->addItem(scope.label(), scope.key());
}

void WalkTestPage::present(const FireView& view)
{
    m_view = view;
    const std::optional<WalkTest>& test = view.field().walkTest();
    const bool running = test && test->isRunning();
    if (running)
        m_scope->setCurrentIndex(
            std::max(0, m_scope->findData(test->scope.key(), Qt::UserRole, Qt::MatchFixedString)));
    // An ended test stays on show until another scope is chosen.
    const WalkScope scope = running ? test->scope : m_scopes.at(m_scope->currentIndex());
    const QMap<PointId, Time> ticked =
        test && test->scope.key().compare(scope.key(), Qt::CaseInsensitive) == 0 ? test->ticked
                                                                                 : QMap<PointId, Time>();
    m_untested = view.wiredPoints();
    std::erase_if(m_untested, [&](PointId point) {
        return point.side == Side::Output || ticked.contains(point) ||
               !scope.covers(point, view.site().points);
    });
    m_passed.clear();
    for (auto tick = ticked.begin(); tick != ticked.end(); ++tick)
        m_passed.emplace_back(tick.value(), tick.key());
    std::ranges::sort(m_passed, std::greater());

    std::vector<RowId> ids(m_untested.size());
    std::ranges::transform(m_untested, ids.begin(), rowIdOf);
    m_untestedTable->setRows(ids, [view, rows = m_untested](std::size_t row, std::size_t column) {
        const PointList& points = view.site().points;
        return Cell{column == 0   ? addressOf(rows[row])
                    : column == 1 ? points.place(rows[row])
                                  : labelOf(points.typeOf(rows[row]))};
    });
    ids.resize(m_passed.size());
    std::ranges::transform(m_passed, ids.begin(), [](const auto& tick) { return rowIdOf(tick.second); });
    m_passedTable->setRows(ids, [view, rows = m_passed](std::size_t row, std::size_t column) {
        const auto [time, point] = rows[row];
        return column == 0 ? Cell{toClockText(time), Tone::Good, true}
                           : Cell{column == 1 ? view.site().points.place(point) : addressOf(point)};
    });

    const int total = int(m_untested.size() + m_passed.size());
    m_untestedTable->setEmptyText(total == 0 ? tr("No input is known here yet.")
                                             : tr("Every input has passed."));
    m_untestedCard->setTitle(tr("Untested: %1").arg(m_untested.size()));
    m_passedCard->setTitle(tr("Passed: %1").arg(m_passed.size()));
    m_progress->setRange(0, std::max(total, 1));
    m_progress->setValue(int(m_passed.size()));
    const QString count = tr("%1 of %2").arg(m_passed.size()).arg(total);
    m_summary->setText(running ? tr("%1. Ends by itself at %2.").arg(count, toClockText(test->endsAt))
                               : count);
    m_toggle->setText(running ? tr("End walk test") : tr("Start walk test"));
    m_toggle->setEnabled(!view.isViewOnly());
    m_scope->setEnabled(!running);
    m_export->setEnabled(total > 0);
}

void WalkTestPage::exportChecklist()
{
    QByteArray content = csvByteOrderMark + csvRow({tr("Point"), tr("Type"), tr("Name"), tr("Floor"),
                                                    tr("Zone"), tr("Result"), tr("Time")});
    const PointList& points = m_view.site().points;
    const auto add = [&](PointId point, const QString& result, const QString& time) {
        const ListedPoint listed = points.find(point) ? *points.find(point) : ListedPoint();
        content += csvRow({nameOf(point), labelOf(listed.type), listed.name, listed.floorAsWritten,
                           listed.zone, result, time});
    };
    for (auto tick = m_passed.rbegin(); tick != m_passed.rend(); ++tick)
        add(tick->second, tr("Passed"), momentText(tick->first));
    for (const PointId point : m_untested)
        add(point, tr("Untested"), {});
    saveCsvAs(this, tr("Export the walk test"), "walk-test.csv", content);
}

} // namespace fieldwatch::fire
