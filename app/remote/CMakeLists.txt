find_package(PkgConfig REQUIRED)
pkg_check_modules(libmosquitto REQUIRED IMPORTED_TARGET GLOBAL libmosquitto>=2.0)

fieldwatch_library(app_remote SOURCES
    broker_session.cpp
    control_room.cpp
    event_sequence.cpp
    link_feed.cpp
    link_messages.cpp
    link_publisher.cpp
    messages.cpp
    mqtt_client.cpp
    outbox.cpp
    password.cpp
    remote_link.cpp
    remote_station.cpp
    topics.cpp
    uplink.cpp
    LINKS app_station PkgConfig::libmosquitto
)
