# Benchmarks are built with the tests, and run only by hand. See docs/performance.md.
function(fieldwatch_benchmark name)
    fieldwatch_program(bench_${name} ${ARGN})
    set_target_properties(bench_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
endfunction()

fieldwatch_benchmark(demo_window WIDGETS SOURCES demo_window.cpp LINKS app_gui)
fieldwatch_benchmark(eis SOURCES eis_replay.cpp LINKS protocols_eis test_support)
fieldwatch_benchmark(fire_delay SOURCES fire_delay.cpp LINKS protocols_fire test_support)
fieldwatch_benchmark(fire_window WIDGETS SOURCES fire_window.cpp LINKS app_gui terminal_peer)
fieldwatch_benchmark(kill_loss SOURCES kill_loss.cpp LINKS app_replay terminal_peer)
fieldwatch_benchmark(replay SOURCES replay_index.cpp LINKS recorded_traffic)
fieldwatch_benchmark(soak SOURCES soak.cpp LINKS app_station terminal_peer)
fieldwatch_benchmark(week SOURCES week.cpp LINKS app_alarms protocols test_support)
