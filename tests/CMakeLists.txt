add_subdirectory(support)
add_subdirectory(protocols/core)
add_subdirectory(protocols/profibus)
add_subdirectory(widgets/common)
