fieldwatch_program(bench_fire_delay SOURCES bench/fire_delay.cpp LINKS protocols_fire test_support)
fieldwatch_program(bench_fire_window WIDGETS SOURCES bench/fire_window.cpp LINKS app_gui terminal_peer)
set_target_properties(bench_fire_delay bench_fire_window PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
