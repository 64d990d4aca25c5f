fieldwatch_library(widgets_fire WIDGETS SOURCES
    drawing_extent.cpp
    event_lists.cpp
    fire_banner.cpp
    fire_page.cpp
    fire_panel.cpp
    fire_view.cpp
    key_row.cpp
    lamp_column.cpp
    map_page.cpp
    overview_page.cpp
    plan_page.cpp
    plan_picture.cpp
    plan_set.cpp
    plan_view.cpp
    point_table.cpp
    points_page.cpp
    rules_page.cpp
    scan_page.cpp
    symbol_view.cpp
    transponder_map.cpp
    walk_test_page.cpp
    LINKS widgets_common protocols_fire
)
