add_library(saved_forms STATIC saved_forms.cpp)
cognate_configure_test(saved_forms)
target_link_libraries(saved_forms PRIVATE ZLIB::ZLIB test_support)
target_link_libraries(cognate-tests PRIVATE saved_forms)

cognate_test_classes(healing limits saved_forms step step_bodies step_links step_parser step_triangles)
cognate_test(mesh_reader_test saved_forms)
