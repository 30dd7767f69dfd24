cognate_test_classes(export families feature_query listing search)
