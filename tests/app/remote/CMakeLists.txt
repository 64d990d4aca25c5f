fieldwatch_library(broker_rig SOURCES broker_rig.cpp LINKS app_remote terminal_peer Qt6::Network)

fieldwatch_tests(remote TESTS
    broker_test.cpp
    messages_test.cpp
    remote_link_test.cpp
    remote_station_test.cpp
    security_test.cpp
    sequence_test.cpp
    SOURCES ../cli/cli_process.cpp
    LINKS broker_rig
)
add_dependencies(test_remote fieldwatch-cli)

fieldwatch_tests(remote_window WIDGETS TESTS control_room_window_test.cpp LINKS broker_rig window_rig)
