fieldwatch_tests(window WIDGETS TESTS
    accounts_window_test.cpp
    alarm_handling_test.cpp
    corpus_on_a_port_test.cpp
    site_editing_test.cpp
    LINKS window_rig
)
add_dependencies(test_window fieldwatch)
