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

fieldwatch_program(bench_eis SOURCES ${PROJECT_SOURCE_DIR}/tests/bench/eis_replay.cpp LINKS protocols_eis test_support)
set_target_properties(bench_eis PROPERTIES EXCLUDE_FROM_ALL ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
