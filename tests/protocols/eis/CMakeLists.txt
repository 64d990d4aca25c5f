fieldwatch_tests(eis TESTS
    exchange_test.cpp
    interlocking_test.cpp
    listener_test.cpp
    soak_test.cpp
    station_file_test.cpp
    type_a_test.cpp
    type_b_test.cpp
    LINKS protocols_eis
)

