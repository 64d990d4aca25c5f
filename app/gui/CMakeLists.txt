fieldwatch_library(app_gui WIDGETS SOURCES
    account_controls.cpp
    account_dialogs.cpp
    accounts_editor.cpp
    bookmark_file.cpp
    broker_dialog.cpp
    dialogs.cpp
    export_dialog.cpp
    fault_dialog.cpp
    link_dialog.cpp
    link_health.cpp
    link_page.cpp
    live_broker.cpp
    live_export.cpp
    live_frames.cpp
    live_journal.cpp
    live_link.cpp
    live_site.cpp
    live_trends.cpp
    main_menus.cpp
    main_window.cpp
    navigation.cpp
    overview_page.cpp
    port_box.cpp
    preferences.cpp
    replay.cpp
    replay_dialogs.cpp
    replay_trends.cpp
    report_dialog.cpp
    screenshots.cpp
    stations_page.cpp
    table_review.cpp
    watched_link.cpp
    welcome_page.cpp
    workspace.cpp
    LINKS app_remote app_replay app_report app_station translations widgets widgets_alarms widgets_traffic
)

fieldwatch_program(fieldwatch WIDGETS SOURCES main.cpp LINKS app_gui)
target_compile_definitions(fieldwatch PRIVATE FIELDWATCH_VERSION="${PROJECT_VERSION}")
