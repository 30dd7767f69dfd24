cognate_test_classes(export search)
