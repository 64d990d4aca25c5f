fieldwatch_library(app_station SOURCES
    access.cpp
    link.cpp
    link_store.cpp
    link_worker.cpp
    password.cpp
    port_probe.cpp
    station.cpp
    stop_signals.cpp
    LINKS app_alarms app_links app_recording
)
