#include "widgets/ctc/editor/station_draft.h"

#include "protocols/core/error.h"
#include "protocols/eis/station/station_file.h"
#include "protocols/eis/station/track_plan.h"

namespace fieldwatch::ctc {

namespace {

constexpr int longestHistory = 200;

/// Takes off the list what was on it only for a piece that is now gone or bound to something else.
void dropLeftovers(eis::Station& station, const eis::Station& before)
{
    eis::Station drawn{.pieces = before.pieces};
    drawn.listReferences();
    std::erase_if(station.elements, [&drawn](const eis::Element& element) {
        return element == eis::Element{element.id} && drawn.find(element.id);
    });
    station.listReferences();
}

} // namespace

/// Holds whichever of the two states is not the present one.
class StationDraft::Step final : public QUndoCommand {
public:
    Step(StationDraft& draft, State other) : m_draft(draft), m_other(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override
    {
        std::swap(m_draft.m_state, m_other);
        emit m_draft.changed();
    }

private:
    StationDraft& m_draft;
    State m_other;
};

StationDraft::StationDraft(eis::Station station, QObject* parent)
    : QObject(parent), m_state{std::move(station)}
{
    m_history.setUndoLimit(longestHistory);
}

const eis::Piece* StationDraft::selectedPiece() const
{
    return selection().piece ? &station().pieces.at(*selection().piece) : nullptr;
}

void StationDraft::select(const Selection& selection)
{
    if (std::exchange(m_state.selection, selection) != selection)
        emit changed();
}

void StationDraft::edit(const std::function<void(eis::Station&)>& change,
                        const std::optional<Selection>& selection)
{
    State next{station(), selection.value_or(m_state.selection)};
    change(next.station);
    dropLeftovers(next.station, station());
    if (next.station == station())
        return;
    try {
        eis::readStation({tr("The diagram"), eis::writeStation(next.station)});
    } catch (const Error& error) {
        emit changed();
        emit refused(error.message());
        return;
    }
    m_history.push(new Step(*this, std::move(next)));
}

void StationDraft::editPiece(const std::function<void(eis::Piece&)>& change)
{
    if (const auto index = selection().piece)
        edit([&](eis::Station& next) { change(next.pieces.at(*index)); });
}

void StationDraft::add(const eis::Piece& piece)
{
    edit([&piece](eis::Station& next) { next.pieces.push_back(piece); }, Selection{station().pieces.size()});
}

void StationDraft::addRoute(eis::ElementId entry, eis::ElementId exit)
{
    for (const eis::Element* route : station().routesFrom(entry)) {
        if (route->exit == exit) {
            select({.route = route->id});
            return;
        }
    }
    if (!eis::TrackPlan(station()).trace(entry, exit)) {
        emit refused(tr("No joined track leads from %1 to %2.")
                         .arg(station().titleOf(entry), station().titleOf(exit)));
        return;
    }
    eis::ElementId id{eis::Kind::Route, 1};
    while (station().find(id))
        ++id.number;
    const QString name =
        (station().nameOf(entry) + '-' + station().nameOf(exit)).left(eis::Station::longestText);
    edit(
        [&](eis::Station& next) {
            next.list(id) = {id, name, std::nullopt, entry, exit};
        },
        Selection{.route = id});
}

void StationDraft::renumberRoute(eis::ElementNumber number)
{
    const auto old = selection().route;
    const eis::ElementId id{eis::Kind::Route, number};
    if (!old || old == id)
        return;
    // A route that only the element list knows can be given its path this way.
    const eis::Element* other = station().find(id);
    if (other && other->entry) {
        emit changed();
        emit refused(tr("%1 already has that number.").arg(station().titleOf(id)));
        return;
    }
    eis::Element route = *station().find(*old);
    route = {id, other && !other->name.isEmpty() ? other->name : route.name,
             other && other->offset ? other->offset : route.offset, route.entry, route.exit};
    edit(
        [&](eis::Station& next) {
            std::erase_if(next.elements, [&old](const eis::Element& element) { return element.id == old; });
            next.list(id) = route;
        },
        Selection{.route = id});
}

void StationDraft::removeSelected()
{
    const Selection doomed = selection();
    edit(
        [&doomed](eis::Station& next) {
            if (doomed.piece)
                next.pieces.erase(next.pieces.begin() + std::ptrdiff_t(*doomed.piece));
            std::erase_if(next.elements,
                          [&doomed](const eis::Element& element) { return element.id == doomed.route; });
        },
        Selection{});
}

} // namespace fieldwatch::ctc
