fieldwatch_tests(core TESTS
    notation_test.cpp
    LINKS protocols_core
)
