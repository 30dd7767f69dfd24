cognate_test_sources(designs.cpp)
cognate_test_classes(clustering curation mining regions tree_distance)
