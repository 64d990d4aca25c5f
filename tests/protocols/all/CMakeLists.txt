fieldwatch_library(test_traffic SOURCES sample_traffic.cpp LINKS protocols test_support)

fieldwatch_tests(all TESTS
    babble_test.cpp
    saved_state_test.cpp
    LINKS test_traffic
)
