fieldwatch_tests(core TESTS
    filter_test.cpp
    length_framing_test.cpp
    notation_test.cpp
    table_test.cpp
    trend_test.cpp
    LINKS protocols_core
)
