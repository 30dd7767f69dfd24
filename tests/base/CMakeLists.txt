cognate_test_classes(archive assignment fault grouping layering least_squares parallel translations units)
target_compile_definitions(cognate-tests PRIVATE COGNATE_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
