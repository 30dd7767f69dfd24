cognate_test_classes(step)
