#pragma once

#include "protocols/eis/station/station.h"

#include <QUndoStack>

#include <functional>

namespace fieldwatch::ctc {

/// The station that is being edited, what is selected in it, and the way back.
class StationDraft : public QObject {
    Q_OBJECT

public:
    struct Selection {
        std::optional<std::size_t> piece;
        std::optional<eis::ElementId> route;

        bool operator==(const Selection&) const = default;
    };

    explicit StationDraft(eis::Station station, QObject* parent = nullptr);

    const eis::Station& station() const { return m_state.station; }
    const Selection& selection() const { return m_state.selection; }
    const eis::Piece* selectedPiece() const;
    QUndoStack& history() { return m_history; }

    void select(const Selection& selection);
    /// One step of the history. A change that leaves no valid station file is refused instead.
    void edit(const std::function<void(eis::Station&)>& change,
              const std::optional<Selection>& selection = {});
    void editPiece(const std::function<void(eis::Piece&)>& change);
    void add(const eis::Piece& piece);
    /// It gets the next free number.
    void addRoute(eis::ElementId entry, eis::ElementId exit);
    void renumberRoute(eis::ElementNumber number);
    void removeSelected();

signals:
    void changed();
    void refused(const QString& reason);

private:
    struct State {
        eis::Station station;
        Selection selection;
    };

    class Step;

    State m_state;
    QUndoStack m_history;
};

} // namespace fieldwatch::ctc
