fieldwatch_tests(handover WIDGETS TESTS
    csv_separator_test.cpp
    first_start_test.cpp
    korean_dialogs_test.cpp
    korean_words_test.cpp
    link_form_test.cpp
    port_list_test.cpp
    report_test.cpp
    setting_help_test.cpp
    table_import_test.cpp
    SOURCES pdf_text.cpp
    LINKS window_rig
)
add_dependencies(test_handover fieldwatch-cli)
