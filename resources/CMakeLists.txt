# These files are compiled into the programs, which therefore run from any folder.
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} demo/* icons/* style/*)
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_library(resources STATIC ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
target_link_libraries(resources PRIVATE Qt6::Core)
qt_add_resources(resources files PREFIX / FILES ${files})
