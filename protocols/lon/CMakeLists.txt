fieldwatch_library(protocols_lon SOURCES
    address.cpp
    address_text.cpp
    advice.cpp
    calculators.cpp
    capture_decoder.cpp
    change_history.cpp
    commands.cpp
    commissioning.cpp
    delivery.cpp
    device.cpp
    device_learning.cpp
    device_table.cpp
    dissector.cpp
    draft.cpp
    editing.cpp
    envelope.cpp
    heartbeat.cpp
    host_interface.cpp
    interface.cpp
    jobs.cpp
    key_blanker.cpp
    link_options.cpp
    listings.cpp
    lon_monitor.cpp
    lon_protocol.cpp
    lon_snapshot.cpp
    lontalk.cpp
    management.cpp
    master.cpp
    memory_image.cpp
    message_dissector.cpp
    points.cpp
    property.cpp
    property_file.cpp
    property_writer.cpp
    scheduler.cpp
    self_identification.cpp
    send_rules.cpp
    serial_decoder.cpp
    serial_link.cpp
    session.cpp
    simulated_application.cpp
    simulated_building.cpp
    simulated_device.cpp
    simulated_management.cpp
    simulator.cpp
    standard_types.cpp
    supervision.cpp
    survey.cpp
    text_log.cpp
    transactions.cpp
    value_type.cpp
    xif.cpp
    LINKS protocols_core
)

# g++ 12 at -O2 returned a damaged value from one of these coroutines. They wait on the network, so lose nothing by it.
# Clang 14 cannot compile a coroutine with UBSan's check of function types.
set_source_files_properties(editing.cpp jobs.cpp property_writer.cpp session.cpp survey.cpp
    PROPERTIES COMPILE_OPTIONS "-O0;$<$<BOOL:${FIELDWATCH_SANITIZE}>:-fno-sanitize=function>")
