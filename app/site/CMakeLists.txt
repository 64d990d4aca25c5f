fieldwatch_library(app_site SOURCES
    accounts.cpp
    broker_config.cpp
    json_reader.cpp
    link_files.cpp
    setup_json.cpp
    site.cpp
    LINKS protocols resources
)
