#include "widgets/fire/rules_page.h"

#include "widgets/common/buttons.h"

#include <QCheckBox>
#include <QPushButton>

namespace fieldwatch::fire {

RulesPage::RulesPage(const FireView& view, const LinkSetup& setup)
    : m_view(view), m_rules(new RowTable({{tr("Rule"), "MMMMMMMMMMMM"},
                                          {tr("Cause")},
                                          {tr("State"), tr("%1 of %2 on").arg(888).arg(888) + "MM"}})),
      m_outputsCard(new Card), m_outputs(new PointTable(view, PointTable::Width::PlaceOnly))
{
    m_rules->setObjectName("rules");
    m_rules->setEmptyText(tr(
        "There are no rules, so a fire drives no output. Import a table with the columns when, zone, outputs, output zone and name."));
    m_outputs->setEmptyText(tr("Choose a rule to see its outputs."));
    m_outputsCard->body()->addWidget(m_outputs);
    relay(m_outputs);
    QPushButton* importRules = makeButton("importRules", tr("Import rules…"), "folder");
    importRules->setEnabled(!view.isViewOnly());
    auto* card = new Card(tr("Rules"));
    card->header()->addWidget(importRules);
    card->body()->addWidget(m_rules, 1);

    for (const Rule& rule : view.site().rules) {
        for (const ListedPoint& output : rule.outputs)
            m_blocks.try_emplace(groupOf(output.type));
    }
    constexpr int blockColumns = 3;
    auto* blocks = new QGridLayout;
    if (!m_blocks.empty())
        card->body()->addWidget(makeLabel(tr("Block outputs by group"), TextStyle::Strong));
    card->body()->addLayout(blocks);
    for (auto& [group, box] : m_blocks) {
        box = new QCheckBox(plainCaption(labelOf(group)));
        box->setObjectName("block-" + outputGroupKeys.key(group));
        blocks->addWidget(box, blocks->count() / blockColumns, blocks->count() % blockColumns);
        connect(box, &QCheckBox::clicked, this, [this, box = box, group = group](bool wanted) {
            // The box shows what holds, not what was asked for.
            box->setChecked(!wanted);
            emit commandRequested(toCommand({.verb = Verb::Block, .on = wanted, .group = group}));
        });
    }
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card, 6);
    layout->addWidget(m_outputsCard, 4);
    connect(m_rules, &RowTable::selectedIdsChanged, this, &RulesPage::presentOutputs);
    connect(importRules, &QPushButton::clicked, this,
            [this, setup] { importTable(setup, Tier::Receiver, "rules", tr("Import rules")); });
}

Cell RulesPage::stateOf(const Rule& rule, const FireSpread& spread) const
{
    const FieldState& field = m_view.field();
    const std::vector<PointId> driven = rule.drives(spread);
    const auto suppressed = [&](PointId output) {
        return field.isSuppressed(m_view.site().points.typeOf(output));
    };
    if (!m_view.connected)
        return {tr("Unknown"), Tone::Unknown, true};
    if (std::ranges::all_of(rule.outputs, suppressed, &ListedPoint::id))
        return {tr("Blocked"), Tone::Warning, true};
    if (driven.empty())
        return {tr("Waiting"), Tone::Neutral, true};
    const auto on = std::ranges::count_if(
        driven, [this](PointId output) { return m_view.monitor->status(output) == PointStatus::On; });
    return {tr("%1 of %2 on").arg(on).arg(driven.size()),
            on == std::ssize(driven) ? Tone::Info : Tone::Warning, true, true};
}

void RulesPage::present(const FireView& view)
{
    m_view = view;
    const FireSpread spread(view.field().latchedFires(), view.site().points);
    std::vector<Row> rows;
    for (const Rule& rule : view.site().rules) {
        const QString effect = rule.effectText();
        rows.push_back({RowId(rows.size()),
                        {{.text = rule.name.isEmpty() ? effect : rule.name, .toolTip = effect},
                         {rule.causeText()},
                         stateOf(rule, spread)}});
    }
    m_rules->setRows(std::move(rows));
    if (!m_rules->currentId())
        m_rules->selectId(0);
    for (const auto& [group, box] : m_blocks) {
        box->setChecked(view.field().keys().blocked[std::size_t(group)]);
        box->setEnabled(view.canSend);
    }
    presentOutputs();
}

void RulesPage::presentOutputs()
{
    std::vector<PointId> outputs;
    QString title = tr("Outputs");
    if (const auto id = m_rules->currentId()) {
        const Rule& rule = m_view.site().rules.at(*id);
        title = rule.effectText();
        std::ranges::transform(rule.outputs, std::back_inserter(outputs), &ListedPoint::id);
        std::ranges::stable_sort(outputs, std::greater(),
                                 [this](PointId output) { return m_view.monitor->status(output); });
    }
    m_outputsCard->setTitle(title);
    m_outputs->setPoints(std::move(outputs));
    m_outputs->present(m_view);
}

} // namespace fieldwatch::fire
