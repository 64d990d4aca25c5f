fieldwatch_tests(fire_widgets WIDGETS TESTS
    main_screen_test.cpp
    pages_test.cpp
    plans_test.cpp
    LINKS widgets_fire app_alarms
)
