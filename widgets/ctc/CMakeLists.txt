fieldwatch_library(widgets_ctc WIDGETS SOURCES
    bit_names_dialog.cpp
    bit_page.cpp
    control_log.cpp
    ctc_panel.cpp
    diagram/diagram_layout.cpp
    diagram/diagram_page.cpp
    diagram/diagram_painter.cpp
    diagram/selection_card.cpp
    diagram/track_diagram.cpp
    editor/binding_form.cpp
    editor/editor_canvas.cpp
    editor/editor_page.cpp
    editor/station_draft.cpp
    lever.cpp
    lever_page.cpp
    multidrop_panel.cpp
    station_page.cpp
    status_strip.cpp
    LINKS protocols_eis widgets_common
)
