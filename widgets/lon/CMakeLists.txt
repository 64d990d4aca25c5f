fieldwatch_library(widgets_lon WIDGETS SOURCES
    advice_page.cpp
    binding_page.cpp
    calculator_pages.cpp
    change_list.cpp
    lon_panel.cpp
    page.cpp
    property_page.cpp
    send_chart.cpp
    status_page.cpp
    timing_page.cpp
    variable_page.cpp
    LINKS protocols_lon widgets_common
)
