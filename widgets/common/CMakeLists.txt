fieldwatch_library(widgets_common WIDGETS SOURCES
    buttons.cpp
    card.cpp
    csv_saving.cpp
    drawing.cpp
    figures.cpp
    file_dialogs.cpp
    icons.cpp
    inputs.cpp
    labels.cpp
    lamp.cpp
    moments.cpp
    panel.h
    panel_page.cpp
    point_words.cpp
    row_table.cpp
    series_chart.cpp
    settings_form.cpp
    stale_overlay.cpp
    style.cpp
    table_preview_dialog.cpp
    theme.cpp
    zoom_view.cpp
    LINKS protocols_core resources Qt6::Widgets Qt6::Charts Qt6::Svg
)
