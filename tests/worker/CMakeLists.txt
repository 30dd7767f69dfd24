cognate_test_classes(failure worker)
