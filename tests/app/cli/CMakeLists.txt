fieldwatch_tests(cli TESTS
    live_run_test.cpp
    state_output_test.cpp
    usage_test.cpp
    SOURCES cli_process.cpp
    LINKS terminal_peer
)
add_dependencies(test_cli fieldwatch-cli)
