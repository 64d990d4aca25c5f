cmake_minimum_required(VERSION 3.25)
project(Fieldwatch VERSION 0.1.0 LANGUAGES CXX
    DESCRIPTION "Supervises, commissions and replays serial control networks")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
endif()

include(CTest)
find_package(Qt6 6.4.2 REQUIRED
    COMPONENTS Core Widgets SerialPort Charts Sql Network Svg Multimedia Test LinguistTools)
include(cmake/targets.cmake)

add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(protocols)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(installer)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
