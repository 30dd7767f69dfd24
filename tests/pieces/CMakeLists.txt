cognate_test_sources(piece_parts.cpp)
cognate_test_classes(extraction feature_file pasting piece_commands transplant)
cognate_window_test(pieces_window_test)

find_package(benchmark REQUIRED)
add_executable(cognate-freeform-benchmark freeform_benchmark.cpp)
cognate_configure(cognate-freeform-benchmark)
target_link_libraries(cognate-freeform-benchmark PRIVATE cognate_core cognate_samples benchmark::benchmark)
