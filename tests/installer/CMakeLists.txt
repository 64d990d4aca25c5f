fieldwatch_tests(installer TESTS installed_files_test.cpp LINKS terminal_peer)
target_compile_definitions(test_installer PRIVATE
    CMAKE_PROGRAM="${CMAKE_COMMAND}" BUILD_FOLDER="${PROJECT_BINARY_DIR}")
add_dependencies(test_installer fieldwatch fieldwatch-cli)
