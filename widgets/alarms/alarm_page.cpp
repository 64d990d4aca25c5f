#include "widgets/alarms/alarm_page.h"

#include "widgets/common/buttons.h"
#include "widgets/common/moments.h"
#include "widgets/common/row_table.h"

#include <QComboBox>
#include <QMenu>
#include <QPushButton>

namespace fieldwatch {

using namespace std::chrono_literals;

namespace {

Cell alarmCell(const Alarm& alarm, std::size_t column)
{
    const Tone quiet = alarm.shelvedUntil ? Tone::Unknown : Tone::Neutral;
    const bool bold = alarm.wantsAttention();
    switch (column) {
    case 0:
        return {describe(alarm.key.category),
                alarm.inAlarm() && !alarm.shelvedUntil ? toneOf(alarm.key.category) : Tone::Neutral, true,
                bold};
    case 1:
        return {alarm.raisedAt == Time{} ? QString() : momentText(alarm.raisedAt, Fraction::Hidden), quiet};
    case 2: return {alarm.link, quiet};
    case 3: return {alarm.text, quiet, false, bold, alarm.text + '\n' + alarm.key.source};
    case 4: return {describe(alarm.priority), quiet};
    default: return {describeState(alarm), quiet, false, bold};
    }
}

} // namespace

QComboBox* makeCategoryBox(bool withOperator)
{
    auto* box = new QComboBox;
    box->setObjectName("category");
    box->addItem(AlarmPage::tr("All categories"));
    for (const Category category : {Category::Fire, Category::OpenCircuit, Category::Equipment,
                                    Category::Communication, Category::System, Category::Operator}) {
        if (withOperator || category != Category::Operator)
            box->addItem(describe(category), keyOf(category));
    }
    box->setMinimumWidth(box->sizeHint().width() + em(box));
    return box;
}

AlarmPage::AlarmPage(Mode mode, QWidget* parent)
    : Card(mode == Mode::Live ? tr("Alarms") : tr("Alarms at this moment"), parent),
      m_category(makeCategoryBox(false)),
      m_table(new RowTable({{tr("Category"), describe(Category::Communication) + "WWW"},
                            {tr("Raised"), "2026-12-28 20:48:48"},
                            {tr("Link"), "Www"},
                            {tr("Alarm")},
                            {tr("Priority"), describe(Priority::Medium)},
                            {tr("State"), describeState({.present = false}) + "WW"}})),
      m_show(new QPushButton(tr("Show frame")))
{
    m_table->setObjectName("alarms");
    m_table->setGrowingColumns({1, 2, 5});
    m_table->setWrappingColumn(3);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_show->setObjectName("show-alarm");
    header()->addWidget(m_category);
    header()->addWidget(m_show);
    body()->addWidget(m_table);
    if (mode == Mode::Live)
        addActions();
    const auto choose = [this] {
        if (const auto alarms = selected(); !alarms.empty())
            emit alarmChosen(alarms.front());
    };
    connect(m_show, &QPushButton::clicked, this, choose);
    connect(m_table, &RowTable::idActivated, this, choose);
    connect(m_table, &RowTable::selectedIdsChanged, this, &AlarmPage::updateButtons);
    connect(m_category, &QComboBox::currentIndexChanged, this, &AlarmPage::refresh);
}

void AlarmPage::addActions()
{
    const auto add = [this](const char* name, const QString& text) {
        QPushButton* button = makeButton(name, text);
        header()->addWidget(button);
        return button;
    };
    m_shelve = add("shelve", tr("Shelve"));
    m_shelve->setToolTip(tr("Keep it out of the banner for a while. A fire cannot be shelved."));
    m_unshelve = add("unshelve", tr("Unshelve"));
    m_acknowledge = add("acknowledge", tr("Acknowledge"));
    auto* menu = new QMenu(m_shelve);
    for (const auto& choice : {std::pair<Duration, QString>(15min, tr("For 15 minutes")),
                               {1h, tr("For 1 hour")},
                               {8h, tr("For 8 hours")},
                               {24h, tr("For 24 hours")}})
        menu->addAction(choice.second, this,
                        [this, duration = choice.first] { emit shelveRequested(selected(), duration); });
    connect(m_shelve, &QPushButton::clicked, menu,
            [this, menu] { menu->popup(m_shelve->mapToGlobal(m_shelve->rect().bottomLeft())); });
    connect(m_unshelve, &QPushButton::clicked, this, [this] { emit unshelveRequested(selected()); });
    connect(m_acknowledge, &QPushButton::clicked, this, [this] { emit acknowledgeRequested(selected()); });
}

void AlarmPage::present(const AlarmSnapshot& alarms)
{
    if (std::exchange(m_alarms, alarms) != alarms && isVisible())
        refresh();
}

void AlarmPage::showCategory(std::optional<Category> category)
{
    m_category->setCurrentIndex(category ? m_category->findData(keyOf(*category)) : 0);
}

void AlarmPage::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void AlarmPage::refresh()
{
    const auto category = categoryFromKey(m_category->currentData().toString());
    std::vector<const Alarm*> shown;
    for (const Alarm& alarm : *m_alarms) {
        if (!category || alarm.key.category == category)
            shown.push_back(&alarm);
    }
    std::ranges::sort(shown, [](const Alarm* left, const Alarm* right) { return moreUrgent(*left, *right); });
    std::vector<RowId> ids;
    ids.reserve(shown.size());
    for (const Alarm* alarm : shown)
        ids.push_back(RowId(alarm->id));
    m_table->setEmptyText(
        m_alarms->empty() ? tr("No alarms. One stays here until its cause has gone and it is acknowledged.")
                          : tr("No alarm of this category. Choose \"All categories\" to see the others."));
    m_table->setRows(std::move(ids), [owner = m_alarms, shown](std::size_t row, std::size_t column) {
        return alarmCell(*shown[row], column);
    });
    updateButtons();
}

std::vector<Alarm> AlarmPage::selected() const
{
    std::vector<Alarm> alarms;
    for (const RowId id : m_table->selectedIds()) {
        const auto found = std::ranges::lower_bound(*m_alarms, std::uint64_t(id), {}, &Alarm::id);
        if (found != m_alarms->end() && RowId(found->id) == id)
            alarms.push_back(*found);
    }
    return alarms;
}

void AlarmPage::updateButtons()
{
    const std::vector<Alarm> alarms = selected();
    const auto any = [&alarms](const auto& test) { return std::ranges::any_of(alarms, test); };
    m_show->setEnabled(alarms.size() == 1 && !alarms.front().link.isEmpty());
    if (!m_acknowledge)
        return;
    m_acknowledge->setEnabled(any([](const Alarm& alarm) { return !alarm.acknowledged; }));
    m_shelve->setEnabled(any([](const Alarm& alarm) { return alarm.key.category != Category::Fire; }));
    m_unshelve->setEnabled(any([](const Alarm& alarm) { return alarm.shelvedUntil.has_value(); }));
}

} // namespace fieldwatch
