fieldwatch_library(translations SOURCES language.cpp)
qt_add_lrelease(translations TS_FILES fieldwatch_ko.ts QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(translations languages PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
