fieldwatch_library(widgets_common WIDGETS SOURCES
    buttons.cpp
    card.cpp
    file_dialogs.cpp
    icons.cpp
    labels.cpp
    lamp.cpp
    panel.h
    row_table.cpp
    series_chart.cpp
    settings_form.cpp
    stale_overlay.cpp
    style.cpp
    theme.cpp
    zoom_view.cpp
    LINKS protocols_core resources Qt6::Widgets Qt6::Charts Qt6::Svg
)
