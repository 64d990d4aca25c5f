fieldwatch_tests(lon_e2e TESTS
    command_line_test.cpp
    LINKS app_links
)
add_dependencies(test_lon_e2e fieldwatch-cli)

fieldwatch_tests(lon_window WIDGETS TESTS
    window_test.cpp
    LINKS window_rig
)
add_dependencies(test_lon_window fieldwatch-cli)
