cognate_test_classes(renderer)
target_link_libraries(cognate-tests PRIVATE PNG::PNG)
