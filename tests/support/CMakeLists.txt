fieldwatch_library(test_support SOURCES
    engine_checks.cpp
    simulated_line.cpp
    test_runner.cpp
    testing.cpp
    LINKS protocols_core Qt6::Test
)
set_source_files_properties(testing.cpp PROPERTIES COMPILE_DEFINITIONS
    "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";PROGRAM_DIR=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}\"")

fieldwatch_library(test_main SOURCES test_main.cpp LINKS test_support)

fieldwatch_library(widget_test_main WIDGETS SOURCES
    panel_rig.cpp
    widget_test_main.cpp
    widget_testing.cpp
    LINKS test_support translations widgets_common
)
