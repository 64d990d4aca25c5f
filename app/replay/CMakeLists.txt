fieldwatch_library(app_replay SOURCES
    replay_state.cpp
    traffic_export.cpp
    LINKS app_alarms app_recording
)
