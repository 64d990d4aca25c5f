fieldwatch_library(widgets_alarms WIDGETS SOURCES
    alarm_banner.cpp
    alarm_page.cpp
    event_table.cpp
    journal_page.cpp
    sounder.cpp
    LINKS widgets_common Qt6::Multimedia
)
