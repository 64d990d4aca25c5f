fieldwatch_tests(core TESTS
    length_framing_test.cpp
    notation_test.cpp
    table_test.cpp
    LINKS protocols_core
)
