fieldwatch_library(widgets_traffic WIDGETS SOURCES
    filter_edit.cpp
    frame_details.cpp
    frame_list.cpp
    frame_table.cpp
    hex_view.cpp
    timeline_view.cpp
    traffic_view.cpp
    transport_bar.cpp
    trend_chart.cpp
    trend_page.cpp
    LINKS widgets_common
)
