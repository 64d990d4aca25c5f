fieldwatch_tests(common_widgets WIDGETS TESTS
    building_blocks_test.cpp
    moments_test.cpp
    LINKS widgets_common
)
