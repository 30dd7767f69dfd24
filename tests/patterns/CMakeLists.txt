# Optimised, because the benchmarks measure against the plain clustering.
add_library(test_patterns STATIC)
cognate_configure(test_patterns)
cognate_sources(test_patterns
    designs.cpp
    plain_clustering.cpp)
target_link_libraries(test_patterns PUBLIC cognate_core)
target_link_libraries(cognate-tests PRIVATE test_patterns)

cognate_test_classes(clustering curation likeness mining regions ties tree_clusterer tree_distance)
