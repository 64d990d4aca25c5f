add_subdirectory(common)

fieldwatch_library(widgets WIDGETS SOURCES registry.cpp LINKS
    widgets_common
)
