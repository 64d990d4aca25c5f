fieldwatch_library(protocols_core SOURCES
    alarm.cpp
    bytes.cpp
    command.cpp
    condition.cpp
    csv.cpp
    dissection.cpp
    frame.cpp
    link_setup.cpp
    pipeline.cpp
    protocol.cpp
    scenario.cpp
    settings.cpp
    stream_decoder.cpp
    time.cpp
    value.cpp
)
