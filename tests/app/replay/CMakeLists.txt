fieldwatch_library(recorded_traffic SOURCES recorded_traffic.cpp LINKS app_replay test_support)
fieldwatch_tests(replay TESTS
    damage_test.cpp
    export_test.cpp
    hex_log_test.cpp
    player_test.cpp
    playout_test.cpp
    read_ahead_test.cpp
    seek_test.cpp
    wireshark_test.cpp
    LINKS recorded_traffic terminal_peer
)

