#pragma once

#include "widgets/ctc/station_page.h"

namespace fieldwatch::ctc {

class ControlLog;
class SelectionCard;
class TrackDiagram;

/// The track diagram with its controls, or advice on getting one.
class DiagramPage : public StationPage {
    Q_OBJECT

public:
    DiagramPage(const eis::Station& station, bool editable, QWidget* parent = nullptr);

    void present(const StationView& view) override;

signals:
    void trainNumberRequested(fieldwatch::eis::ElementNumber track);
    void editorRequested();

private:
    QWidget* makeAdvice(bool editable);

    /// All null where the station has no diagram.
    TrackDiagram* m_diagram = nullptr;
    SelectionCard* m_selection = nullptr;
    ControlLog* m_log = nullptr;
    StationView m_view;
};

} // namespace fieldwatch::ctc
