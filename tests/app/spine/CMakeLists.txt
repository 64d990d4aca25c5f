fieldwatch_tests(spine TESTS
    access_test.cpp
    alarm_list_test.cpp
    data_folder_test.cpp
    journal_test.cpp
    line_helpers_test.cpp
    link_test.cpp
    probe_test.cpp
    recorder_test.cpp
    site_test.cpp
    standing_test.cpp
    stored_data_test.cpp
    LINKS app_replay app_station terminal_peer
)
