fieldwatch_library(protocols_mvb SOURCES
    bus_monitor.cpp
    bus_points.cpp
    bus_timing.cpp
    calculators.cpp
    capture.cpp
    capture_files.cpp
    commissioning.cpp
    config.cpp
    device_list.cpp
    dissector.cpp
    faults.cpp
    line_watch.cpp
    manchester.cpp
    mastership.cpp
    mvb_protocol.cpp
    mvb_snapshot.cpp
    planner.cpp
    port_list.cpp
    port_table.cpp
    sample_decoder.cpp
    sample_rate.cpp
    sample_text.cpp
    serial_forms.cpp
    simulated_bus.cpp
    simulated_devices.cpp
    simulator.cpp
    telegram.cpp
    text_lines.cpp
    variables.cpp
    wire.cpp
    LINKS protocols_core
)

# Apart, so that the engine itself needs only QtCore.
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)
fieldwatch_library(protocols_mvb_sigrok SOURCES sigrok/session.cpp LINKS protocols_mvb PkgConfig::libzip)
