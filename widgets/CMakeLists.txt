add_subdirectory(common)
add_subdirectory(ctc)
add_subdirectory(fire)
add_subdirectory(lon)
add_subdirectory(alarms)
add_subdirectory(traffic)
add_subdirectory(mvb)
add_subdirectory(profibus)

fieldwatch_library(widgets WIDGETS SOURCES registry.cpp LINKS
    widgets_common
    widgets_ctc
    widgets_fire
    widgets_lon
    widgets_mvb
    widgets_profibus
)
