fieldwatch_tests(profibus_widgets WIDGETS TESTS
    panel_test.cpp
    LINKS widgets_profibus profibus_test_support
)
