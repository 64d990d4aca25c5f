# Every program of a ThreadSanitizer build links this.
add_library(qt_ordering STATIC qt_ordering.cpp)
target_link_libraries(qt_ordering PRIVATE Qt6::Core)
file(READ qt_ordering.cpp source)
string(REGEX MATCHALL "_ZN[A-Za-z0-9_]+" symbols "${source}")
list(TRANSFORM symbols PREPEND LINKER:--wrap=)
target_link_options(qt_ordering INTERFACE ${symbols})
