fieldwatch_tests(limits TESTS file_limits_test.cpp
    SOURCES ${PROJECT_SOURCE_DIR}/app/gui/bookmark_file.cpp
    LINKS app_recording
)
