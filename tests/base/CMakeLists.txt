cognate_test_classes(archive assignment grouping layering least_squares parallel units)
