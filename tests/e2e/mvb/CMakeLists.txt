fieldwatch_tests(mvb_e2e TESTS
    command_line_test.cpp
    LINKS mvb_testing
)
add_dependencies(test_mvb_e2e fieldwatch-cli)
