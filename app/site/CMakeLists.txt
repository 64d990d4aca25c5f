fieldwatch_library(app_site SOURCES
    json_reader.cpp
    link_files.cpp
    setup_json.cpp
    site.cpp
    LINKS protocols resources
)
