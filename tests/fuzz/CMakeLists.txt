# Some readers are taken without the window and the broker that use them.
fieldwatch_library(fuzz_targets SOURCES
    file_targets.cpp
    line_targets.cpp
    ${PROJECT_SOURCE_DIR}/app/gui/bookmark_file.cpp
    ${PROJECT_SOURCE_DIR}/app/remote/link_messages.cpp
    ${PROJECT_SOURCE_DIR}/app/remote/messages.cpp
    ${PROJECT_SOURCE_DIR}/app/remote/topics.cpp
    ${PROJECT_SOURCE_DIR}/widgets/fire/drawing_extent.cpp
    ${PROJECT_SOURCE_DIR}/widgets/fire/plan_set.cpp
    LINKS app_station test_traffic
)

fieldwatch_tests(fuzz TESTS seeds_test.cpp LINKS fuzz_targets)

if(FIELDWATCH_FUZZ)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libclang_rt.fuzzer_no_main-${CMAKE_SYSTEM_PROCESSOR}.a
        OUTPUT_VARIABLE libfuzzer OUTPUT_STRIP_TRAILING_WHITESPACE)
    fieldwatch_program(fuzz SOURCES main.cpp LINKS fuzz_targets ${libfuzzer})
    set_target_properties(fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
endif()
