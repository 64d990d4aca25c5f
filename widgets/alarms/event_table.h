#pragma once

#include "protocols/core/event.h"
#include "widgets/common/row_table.h"

namespace fieldwatch {

/// Journal lines, wherever they are shown.
class EventTable : public RowTable {
    Q_OBJECT

public:
    explicit EventTable(QWidget* parent = nullptr);

    /// Each event needs an id of its own.
    void setEvents(std::vector<Event> events);
    const std::vector<Event>& events() const { return *m_events; }
    std::optional<Event> currentEvent() const;

private:
    std::shared_ptr<const std::vector<Event>> m_events = std::make_shared<const std::vector<Event>>();
};

} // namespace fieldwatch
