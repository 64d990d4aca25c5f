fieldwatch_program(bench_fire_delay SOURCES bench/fire_delay.cpp LINKS protocols_fire test_support)
set_target_properties(bench_fire_delay PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
