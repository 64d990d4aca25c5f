fieldwatch_tests(mvb_widgets WIDGETS TESTS
    panel_test.cpp
    LINKS widgets_mvb mvb_testing
)
