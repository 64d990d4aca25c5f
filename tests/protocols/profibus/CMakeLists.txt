fieldwatch_library(profibus_test_support SOURCES profibus_testing.cpp LINKS protocols_profibus test_support)

fieldwatch_tests(profibus TESTS
    corpus_test.cpp
    decoder_test.cpp
    gsd_test.cpp
    master_test.cpp
    monitor_test.cpp
    ring_test.cpp
    simulator_test.cpp
    station_test.cpp
    LINKS profibus_test_support
)
