fieldwatch_library(widgets_profibus WIDGETS SOURCES
    address_grid.cpp
    library_page.cpp
    live_page.cpp
    master_page.cpp
    page.cpp
    profibus_panel.cpp
    ring_page.cpp
    ring_view.cpp
    setup_editor.cpp
    state_diagram.cpp
    station_page.cpp
    timing_page.cpp
    LINKS widgets_common protocols_profibus
)
