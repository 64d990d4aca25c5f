fieldwatch_library(terminal_peer SOURCES terminal_peer.cpp LINKS app_links test_support)
fieldwatch_library(window_rig WIDGETS SOURCES window_rig.cpp LINKS app_gui terminal_peer widget_test_main)
