fieldwatch_tests(fire TESTS
    cause_and_effect_test.cpp
    frames_test.cpp
    loop_test.cpp
    point_list_test.cpp
    receiver_test.cpp
    reliability_test.cpp
    reports_test.cpp
    LINKS protocols_fire
)
