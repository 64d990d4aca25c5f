fieldwatch_library(protocols_profibus SOURCES
    address.cpp
    bus_monitor.cpp
    bus_parameters.cpp
    diagnosis.cpp
    dissector.cpp
    dp_fields.cpp
    dp_services.cpp
    gsd.cpp
    line_statistics.cpp
    live_list.cpp
    operator_commands.cpp
    profibus_protocol.cpp
    station.cpp
    telegram.cpp
    telegram_decoder.cpp
    token_watch.cpp
    trouble_book.cpp
    LINKS protocols_core
)
