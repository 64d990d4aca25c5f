#include "widgets/alarms/event_table.h"

#include "widgets/common/moments.h"

namespace fieldwatch {

namespace {

constexpr int replayColumn = 6;

Tone eventTone(const Event& event)
{
    if (event.kind == EventKind::Raised)
        return toneOf(event.category);
    if (event.kind == EventKind::Cleared)
        return Tone::Good;
    if (event.kind == EventKind::Refused || event.kind == EventKind::TimedOut)
        return Tone::Warning;
    return event.category == Category::Operator ? Tone::Info : Tone::Neutral;
}

Cell eventCell(const Event& event, std::size_t column)
{
    switch (column) {
    case 0:
        return {.text = event.time == Time{} ? QString() : momentText(event.time),
                .toolTip = exactMomentText(event.time)};
    case 1: return {describe(event.kind), eventTone(event), true};
    case 2: return {describe(event.category)};
    case 3: return {event.link};
    case 4: return {.text = event.text, .toolTip = event.text + '\n' + event.source};
    case 5: return {event.user, Tone::Unknown};
    default: return {EventTable::tr("Replay ›"), Tone::Info};
    }
}

} // namespace

EventTable::EventTable(ReplayLinks links, QWidget* parent)
    : RowTable({{tr("Time"), "2026-12-28 20:48:48.888"},
                {tr("Change"), describe(EventKind::Acknowledged) + "WW"},
                {tr("Category"), describe(Category::Communication)},
                {tr("Link"), "Www"},
                {tr("Event")},
                {tr("User"), "Www"},
                {QString(), tr("Replay ›")}},
               parent)
{
    setObjectName("events");
    setGrowingColumns({0, 1, 3, 5});
    setWrappingColumn(4);
    setColumnHidden(replayColumn, links == ReplayLinks::Hidden);
    const auto choose = [this] {
        if (const auto event = currentEvent())
            emit eventChosen(*event);
    };
    connect(this, &RowTable::idActivated, this, choose);
    connect(this, &QTableView::clicked, this, [choose](const QModelIndex& index) {
        if (index.column() == replayColumn)
            choose();
    });
}

void EventTable::setEvents(std::vector<Event> events)
{
    std::vector<RowId> ids;
    ids.reserve(events.size());
    for (const Event& event : events)
        ids.push_back(event.id);
    m_events = std::make_shared<const std::vector<Event>>(std::move(events));
    setRows(std::move(ids), [kept = m_events](std::size_t row, std::size_t column) {
        return eventCell((*kept)[row], column);
    });
}

std::optional<Event> EventTable::currentEvent() const
{
    const auto found = std::ranges::find(*m_events, currentId().value_or(-1), &Event::id);
    return found == m_events->end() ? std::nullopt : std::optional(*found);
}

} // namespace fieldwatch
