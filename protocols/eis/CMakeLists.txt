fieldwatch_library(protocols_eis SOURCES
    checklist.cpp
    commissioning.cpp
    control.cpp
    control_desk.cpp
    eis_protocols.cpp
    eis_snapshot.cpp
    engines.cpp
    link/eis_simulator.cpp
    link/ldts.cpp
    link/link_monitor.cpp
    link/message.cpp
    link/message_dissector.cpp
    profile.cpp
    record_fields.cpp
    simulation/fault.cpp
    simulation/interlocking.cpp
    simulation/station_simulator.cpp
    simulation/traffic.cpp
    station/bit_table.cpp
    station/element.cpp
    station/element_list.cpp
    station/station.cpp
    station/station_file.cpp
    station/track_plan.cpp
    station_alarms.cpp
    station_image.cpp
    station_monitor.cpp
    train_describer.cpp
    type_a/block_dissector.cpp
    type_a/block_master.cpp
    type_a/block_monitor.cpp
    type_a/block_simulator.cpp
    type_a/procedure.cpp
    type_a/telegram.cpp
    type_b/multidrop_frame.cpp
    type_b/multidrop_monitor.cpp
    LINKS protocols_core
)
qt_add_resources(protocols_eis eis_station PREFIX /eis BASE ${PROJECT_SOURCE_DIR}/resources/demo
    FILES ${PROJECT_SOURCE_DIR}/resources/demo/eis-station.json)
