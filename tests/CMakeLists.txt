add_subdirectory(support)
add_subdirectory(protocols/core)
