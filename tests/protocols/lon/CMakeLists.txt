fieldwatch_tests(lon TESTS
    calculators_test.cpp
    corpus_test.cpp
    editing_test.cpp
    frames_test.cpp
    interface_test.cpp
    link_test.cpp
    network_test.cpp
    LINKS protocols_lon
)
