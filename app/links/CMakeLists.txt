fieldwatch_library(app_links SOURCES
    clock.cpp
    descriptor_port.cpp
    direction_switch.cpp
    echo_filter.cpp
    line_driver.cpp
    line_pacer.cpp
    port.cpp
    port_lock.cpp
    serial_port.cpp
    tcp_port.cpp
    terminal_tuning.cpp
    usb_identity.cpp
    LINKS app_site Qt6::SerialPort Qt6::Network
)
# The kernel's termios header cannot share a translation unit with the C library's.
set_source_files_properties(terminal_tuning.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
