fieldwatch_tests(limits TESTS file_limits_test.cpp LINKS app_recording)
