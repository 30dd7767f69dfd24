# Built with the tests so that they cannot rot, but run by hand: timings on a busy machine prove nothing.
find_package(benchmark REQUIRED)

add_library(benchmark_timing STATIC timing.cpp)
cognate_configure(benchmark_timing)
target_link_libraries(benchmark_timing PUBLIC cognate_core cognate_samples test_support benchmark::benchmark)

foreach(name adaptation assembly editing freeform history recognition scale speed)
    add_executable(${name}_benchmark ${name}_benchmark.cpp)
    cognate_configure(${name}_benchmark)
    target_compile_options(${name}_benchmark PRIVATE -O1)
    target_link_libraries(${name}_benchmark PRIVATE benchmark_timing test_mechanisms test_patterns)
endforeach()

add_executable(opening_benchmark opening_benchmark.cpp)
cognate_configure_test(opening_benchmark)
target_link_libraries(opening_benchmark PRIVATE test_mechanisms window_driver cognate_translations)
