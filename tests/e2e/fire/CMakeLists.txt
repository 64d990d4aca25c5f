fieldwatch_tests(fire_e2e TESTS
    command_line_test.cpp
    LINKS app_links
)
add_dependencies(test_fire_e2e fieldwatch-cli)

fieldwatch_tests(fire_window WIDGETS TESTS
    operator_test.cpp
    LINKS window_rig
)
