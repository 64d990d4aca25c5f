fieldwatch_library(protocols_fire SOURCES
    address.cpp
    commissioning.cpp
    dissector.cpp
    field_state.cpp
    fire_monitor.cpp
    fire_protocol.cpp
    fire_snapshot.cpp
    installation.cpp
    loop_master.cpp
    loop_monitor.cpp
    orders.cpp
    point_list.cpp
    point_type.cpp
    polling_master.cpp
    receiver_master.cpp
    receiver_monitor.cpp
    report_queue.cpp
    rules.cpp
    simulated_loop.cpp
    simulated_panel.cpp
    simulator.cpp
    standing.cpp
    station_watch.cpp
    wire.cpp
    LINKS protocols_core
)
