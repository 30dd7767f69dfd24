cognate_test(code_test)
cognate_test(comparison_test)
cognate_test_classes(descriptor matching measuring)
