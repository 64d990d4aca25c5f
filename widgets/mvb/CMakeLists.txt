fieldwatch_library(widgets_mvb WIDGETS SOURCES
    bus_page.cpp
    device_page.cpp
    mastership_timeline.cpp
    mvb_panel.cpp
    page.cpp
    period_view.cpp
    planner_page.cpp
    port_page.cpp
    time_strip.cpp
    variable_page.cpp
    LINKS protocols_mvb widgets_common
)
