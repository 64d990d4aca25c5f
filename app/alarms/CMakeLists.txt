fieldwatch_library(app_alarms SOURCES
    alarm_desk.cpp
    alarm_list.cpp
    journal.cpp
    journal_writer.cpp
    settling.cpp
    LINKS protocols_core Qt6::Sql
)
