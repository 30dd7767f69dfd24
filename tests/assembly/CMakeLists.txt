add_library(test_mechanisms STATIC mechanisms.cpp)
cognate_configure_test(test_mechanisms)
target_link_libraries(cognate-tests PRIVATE test_mechanisms)

cognate_test_classes(assembly_commands joints matcher understanding)

cognate_window_test(assembly_window_test)
target_link_libraries(assembly_window_test PRIVATE test_mechanisms)

find_package(benchmark REQUIRED)
add_executable(cognate-assembly-benchmark assembly_benchmark.cpp)
cognate_configure(cognate-assembly-benchmark)
target_link_libraries(cognate-assembly-benchmark PRIVATE test_mechanisms cognate_core benchmark::benchmark)
