fieldwatch_library(profibus_test_support SOURCES profibus_testing.cpp LINKS protocols_profibus test_support)

fieldwatch_tests(profibus TESTS
    corpus_test.cpp
    decoder_test.cpp
    LINKS profibus_test_support
)
