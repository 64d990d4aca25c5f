fieldwatch_tests(eis_e2e WIDGETS TESTS
    command_line_test.cpp
    dispatcher_test.cpp
    LINKS window_rig
)
add_dependencies(test_eis_e2e fieldwatch-cli)
