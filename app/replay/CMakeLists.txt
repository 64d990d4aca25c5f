fieldwatch_library(app_replay SOURCES
    background_job.cpp
    index_builder.cpp
    player.cpp
    playout.cpp
    recording_index.cpp
    replay_state.cpp
    span_reader.cpp
    traffic_export.cpp
    LINKS app_alarms app_links app_recording
)
