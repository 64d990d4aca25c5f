# How every library, program and test of the project is declared.

option(FIELDWATCH_PRECOMPILE "Precompile the Qt and standard headers" OFF)
option(FIELDWATCH_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(FIELDWATCH_SANITIZE_THREADS "Build with ThreadSanitizer" OFF)
option(FIELDWATCH_FUZZ "Build the fuzzers, which need Clang" OFF)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
    # Designated initialisers leave members at their defaults on purpose.
    -Wno-missing-field-initializers)
add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400 QT_NO_FOREACH)
include_directories(${PROJECT_SOURCE_DIR})
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)

if(FIELDWATCH_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()
if(FIELDWATCH_SANITIZE_THREADS)
    add_compile_options(-fsanitize=thread)
    add_link_options(-fsanitize=thread)
    add_subdirectory(tests/threads)
    link_libraries(qt_ordering)
endif()
if(FIELDWATCH_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link
        -fsanitize-coverage-ignorelist=${PROJECT_SOURCE_DIR}/tests/fuzz/unmeasured.txt)
endif()

if(FIELDWATCH_PRECOMPILE)
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/precompiled.cpp CONTENT "")
    set(core_headers <algorithm> <array> <chrono> <deque> <functional> <map> <memory> <optional> <random> <set>
        <span> <variant> <vector> <QCoreApplication> <QDateTime> <QJsonArray> <QJsonObject> <QStringList>)
    add_library(precompiled_core OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
    target_link_libraries(precompiled_core PRIVATE Qt6::Core)
    target_precompile_headers(precompiled_core PRIVATE ${core_headers})
    add_library(precompiled_widgets OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
    target_link_libraries(precompiled_widgets PRIVATE Qt6::Widgets)
    target_precompile_headers(precompiled_widgets PRIVATE ${core_headers} <QApplication> <QBoxLayout> <QComboBox>
        <QDialog> <QFormLayout> <QGraphicsView> <QHeaderView> <QLabel> <QLineEdit> <QMouseEvent> <QPainter>
        <QPushButton> <QSpinBox> <QTableView> <QTimer>)
endif()

function(fieldwatch_configure target widgets)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    if(FIELDWATCH_PRECOMPILE AND widgets)
        target_precompile_headers(${target} REUSE_FROM precompiled_widgets)
    elseif(FIELDWATCH_PRECOMPILE)
        target_precompile_headers(${target} REUSE_FROM precompiled_core)
    endif()
endfunction()

# fieldwatch_library(NAME [WIDGETS] SOURCES file... LINKS target...)
function(fieldwatch_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "WIDGETS" "" "SOURCES;LINKS")
    add_library(${name} STATIC ${arg_SOURCES})
    target_link_libraries(${name} PUBLIC Qt6::Core ${arg_LINKS})
    fieldwatch_configure(${name} ${arg_WIDGETS})
endfunction()

# fieldwatch_program(NAME [WIDGETS] SOURCES file... LINKS target...)
function(fieldwatch_program name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "WIDGETS" "" "SOURCES;LINKS")
    add_executable(${name} ${arg_SOURCES})
    target_link_libraries(${name} PRIVATE Qt6::Core ${arg_LINKS})
    fieldwatch_configure(${name} ${arg_WIDGETS})
endfunction()

# fieldwatch_tests(NAME [WIDGETS] TESTS x_test.cpp... [SOURCES helper...] LINKS target...)
# One program, build/tests/bin/test_NAME, holds a folder's tests; CTest runs each file as NAME.x.
function(fieldwatch_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "WIDGETS" "" "TESTS;SOURCES;LINKS")
    add_executable(test_${name} ${arg_TESTS} ${arg_SOURCES})
    if(arg_WIDGETS)
        target_link_libraries(test_${name} PRIVATE widget_test_main)
    else()
        target_link_libraries(test_${name} PRIVATE test_main)
    endif()
    target_link_libraries(test_${name} PRIVATE ${arg_LINKS})
    set_target_properties(test_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    fieldwatch_configure(test_${name} ${arg_WIDGETS})
    # The code under test is optimised; optimising the tests too would only double their build time.
    target_compile_options(test_${name} PRIVATE
        $<$<OR:$<CONFIG:Release>,$<BOOL:${FIELDWATCH_SANITIZE}>,$<BOOL:${FIELDWATCH_SANITIZE_THREADS}>>:-O0>)
    foreach(file IN LISTS arg_TESTS)
        string(REGEX REPLACE "_test\\.cpp$" "" test ${file})
        add_test(NAME ${name}.${test} COMMAND test_${name} ${test})
        set_tests_properties(${name}.${test} PROPERTIES TIMEOUT 300)
    endforeach()
endfunction()
