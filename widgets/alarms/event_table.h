#pragma once

#include "protocols/core/event.h"
#include "widgets/common/row_table.h"

namespace fieldwatch {

/// Journal lines, wherever they are shown.
class EventTable : public RowTable {
    Q_OBJECT

public:
    /// Whether each line ends in a link to its moment in the recording.
    enum class ReplayLinks : std::uint8_t { Hidden, Shown };

    explicit EventTable(ReplayLinks links = ReplayLinks::Hidden, QWidget* parent = nullptr);

    /// Each event needs an id of its own.
    void setEvents(std::vector<Event> events);
    const std::vector<Event>& events() const { return *m_events; }
    std::optional<Event> currentEvent() const;

signals:
    /// By a click on the link, a double click or Enter.
    void eventChosen(const fieldwatch::Event& event);

private:
    std::shared_ptr<const std::vector<Event>> m_events = std::make_shared<const std::vector<Event>>();
};

} // namespace fieldwatch
