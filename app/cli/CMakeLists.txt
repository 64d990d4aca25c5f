find_package(CLI11 REQUIRED)

fieldwatch_program(fieldwatch-cli SOURCES
    broker_options.cpp
    console.cpp
    file_jobs.cpp
    live_jobs.cpp
    main.cpp
    report_jobs.cpp
    state_output.cpp
    LINKS app_remote app_replay app_station translations CLI11::CLI11
)
target_compile_definitions(fieldwatch-cli PRIVATE FIELDWATCH_VERSION="${PROJECT_VERSION}")
# CLI11 is header-only and slow to compile, so only main.cpp sees it.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O0)
