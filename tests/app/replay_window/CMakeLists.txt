fieldwatch_tests(replay_window WIDGETS TESTS
    analysis_test.cpp
    transport_test.cpp
    SOURCES replay_rig.cpp
    LINKS recorded_traffic window_rig
)
