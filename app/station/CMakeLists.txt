fieldwatch_library(app_station SOURCES
    link.cpp
    link_worker.cpp
    port_probe.cpp
    station.cpp
    stop_signals.cpp
    LINKS app_alarms app_links app_recording
)
