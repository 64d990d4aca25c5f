add_subdirectory(core)

fieldwatch_library(protocols SOURCES registry.cpp LINKS
    protocols_core
)
