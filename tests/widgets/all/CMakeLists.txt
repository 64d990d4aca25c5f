fieldwatch_tests(all_widgets WIDGETS TESTS restored_state_test.cpp LINKS test_traffic widgets)
