find_package(ZLIB REQUIRED GLOBAL)

fieldwatch_library(app_recording SOURCES
    block_reader.cpp
    compression.cpp
    foreign_capture.cpp
    foreign_file.cpp
    hex_log.cpp
    input.cpp
    marker.cpp
    pcapng_writer.cpp
    protocol_guess.cpp
    read_ahead.cpp
    recorder.cpp
    recording_file.cpp
    recording_reader.cpp
    redecoder.cpp
    LINKS app_site ZLIB::ZLIB
)
