fieldwatch_tests(ctc_widgets WIDGETS TESTS
    commissioning_test.cpp
    diagram_test.cpp
    editor_test.cpp
    LINKS widgets_ctc
)
