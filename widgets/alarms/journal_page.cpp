#include "widgets/alarms/journal_page.h"

#include "widgets/alarms/alarm_page.h"
#include "widgets/alarms/event_table.h"
#include "widgets/common/buttons.h"
#include "widgets/common/inputs.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTimer>

namespace fieldwatch {

JournalPage::JournalPage(QWidget* parent)
    : Card(tr("Journal"), parent),
      m_search(makeSearchField("search", tr("Search text, point, link or user"))),
      m_category(makeCategoryBox(true)), m_link(new QComboBox), m_period(new QComboBox),
      m_table(new EventTable(EventTable::ReplayLinks::Shown)), m_refresh(new QTimer(this))
{
    QPushButton* exportButton = makeButton("export-journal", tr("Export CSV…"), "export");
    header()->addWidget(exportButton);

    m_link->setMinimumWidth(em(this) * 11);
    m_period->setMinimumWidth(em(this) * 9);
    m_period->addItem(tr("Any time"), 0);
    m_period->addItem(tr("Last hour"), 1);
    m_period->addItem(tr("Last 24 hours"), 24);
    m_period->addItem(tr("Last 7 days"), 7 * 24);
    m_period->addItem(tr("Last 30 days"), 30 * 24);
    setLinks({});
    auto* filters = new QHBoxLayout;
    filters->addWidget(m_search, 1);
    for (QComboBox* box : {m_category, m_link, m_period}) {
        filters->addWidget(box);
        connect(box, &QComboBox::activated, this, &JournalPage::restart);
    }
    body()->addLayout(filters);
    body()->addWidget(m_table);

    m_refresh->setSingleShot(true);
    connect(m_refresh, &QTimer::timeout, this, [this] { emit pageRequested(query(), 0); });
    connect(m_search, &QLineEdit::textChanged, this, &JournalPage::restart);
    connect(exportButton, &QPushButton::clicked, this, [this] { emit exportRequested(query()); });
    connect(m_table, &EventTable::eventChosen, this, &JournalPage::replayRequested);
    connect(m_table->verticalScrollBar(), &QScrollBar::valueChanged, this, [this](int value) {
        if (value == 0)
            invalidate();
        else if (value == m_table->verticalScrollBar()->maximum() && std::exchange(m_more, false))
            emit pageRequested(query(), m_table->events().back().id);
    });
}

void JournalPage::setLinks(const QStringList& names)
{
    const QString chosen = m_link->currentData().toString();
    m_link->clear();
    m_link->addItem(tr("All links"));
    for (const QString& name : names)
        m_link->addItem(name, name);
    m_link->setCurrentIndex(std::max(0, m_link->findData(chosen)));
}

EventQuery JournalPage::query() const
{
    EventQuery wanted{m_search->text(), categoryFromKey(m_category->currentData().toString()),
                      m_link->currentData().toString()};
    if (const int hours = m_period->currentData().toInt(); hours > 0)
        wanted.since = now() - std::chrono::hours(hours);
    return wanted;
}

void JournalPage::invalidate()
{
    // Whoever has scrolled down is reading, and the rows must stay still.
    if (isVisible() && !m_refresh->isActive() && m_table->verticalScrollBar()->value() == 0)
        m_refresh->start(std::chrono::milliseconds(250));
}

void JournalPage::restart()
{
    m_table->scrollToTop();
    m_refresh->start(std::chrono::milliseconds(120));
}

void JournalPage::showEvent(QShowEvent* /*event*/)
{
    m_table->scrollToTop();
    emit pageRequested(query(), 0);
}

void JournalPage::showPage(const std::vector<Event>& events, std::int64_t beforeId)
{
    std::vector<Event> all = beforeId == 0 ? std::vector<Event>() : m_table->events();
    all.insert(all.end(), events.begin(), events.end());
    m_more = events.size() == pageSize;
    m_table->setEmptyText(
        query() == EventQuery()
            ? tr("The journal is empty. Every alarm change and operator action will be listed here.")
            : tr("No event matches. Widen the search or the filters."));
    m_table->setEvents(std::move(all));
}

void JournalPage::showProblem(const QString& problem)
{
    m_more = false;
    m_table->setEvents({});
    m_table->setEmptyText(problem);
}

} // namespace fieldwatch
