fieldwatch_library(mvb_testing SOURCES mvb_testing.cpp LINKS protocols_mvb_sigrok test_support)

fieldwatch_tests(mvb TESTS
    capture_files_test.cpp
    corpus_test.cpp
    lists_test.cpp
    monitor_test.cpp
    planner_test.cpp
    samples_test.cpp
    simulator_test.cpp
    telegram_test.cpp
    LINKS mvb_testing
)
