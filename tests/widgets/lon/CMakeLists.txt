fieldwatch_tests(lon_widgets WIDGETS TESTS
    panel_test.cpp
    LINKS widgets_lon
)
