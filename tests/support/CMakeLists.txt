add_library(test_support STATIC)
cognate_configure_test(test_support)
cognate_sources(test_support
    parts.cpp
    scratch.cpp)
target_link_libraries(cognate-tests PRIVATE test_support)
cognate_test_sources(main.cpp)
