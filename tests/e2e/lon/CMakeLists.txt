fieldwatch_tests(lon_e2e TESTS
    command_line_test.cpp
    LINKS app_links
)
add_dependencies(test_lon_e2e fieldwatch-cli)
