# Built with the tests so that it cannot rot, but run by hand: timings on a busy machine prove nothing.
find_package(benchmark REQUIRED)
add_executable(cognate-benchmarks)
cognate_configure(cognate-benchmarks)
cognate_sources(cognate-benchmarks recognition_benchmark.cpp)
target_link_libraries(cognate-benchmarks PRIVATE cognate_core cognate_samples benchmark::benchmark)

add_executable(cognate-search-benchmark search_benchmark.cpp)
cognate_configure(cognate-search-benchmark)
target_link_libraries(cognate-search-benchmark PRIVATE cognate_core cognate_samples benchmark::benchmark)

add_executable(cognate-adaptation-benchmark adaptation_benchmark.cpp)
cognate_configure(cognate-adaptation-benchmark)
target_link_libraries(cognate-adaptation-benchmark PRIVATE cognate_core cognate_samples benchmark::benchmark)
