fieldwatch_tests(spine TESTS
    alarm_list_test.cpp
    journal_test.cpp
    line_helpers_test.cpp
    link_test.cpp
    probe_test.cpp
    recorder_test.cpp
    site_test.cpp
    stored_data_test.cpp
    LINKS app_replay app_station terminal_peer
)
