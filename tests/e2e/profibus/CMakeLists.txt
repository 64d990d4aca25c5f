fieldwatch_tests(profibus_e2e TESTS
    command_line_test.cpp
    LINKS profibus_test_support app_links
)
add_dependencies(test_profibus_e2e fieldwatch-cli)
