add_subdirectory(core)
add_subdirectory(eis)
add_subdirectory(fire)
add_subdirectory(lon)
add_subdirectory(profibus)
add_subdirectory(mvb)

fieldwatch_library(protocols SOURCES outage.cpp registry.cpp LINKS
    protocols_core
    protocols_eis
    protocols_fire
    protocols_lon
    protocols_profibus
    protocols_mvb_sigrok
)
