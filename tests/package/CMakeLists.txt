add_test(NAME package COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run ${PROJECT_BINARY_DIR})

# The example is also compiled here, so that it gets the project's warnings and lint.
configure_file(${PROJECT_SOURCE_DIR}/core/api/cognate.h include/cognate/cognate.h COPYONLY)
add_library(example OBJECT ${PROJECT_SOURCE_DIR}/packaging/example/list_patterns.cpp)
cognate_configure(example)
target_include_directories(example PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)
target_compile_definitions(example PRIVATE COGNATE_CLI="cognate-cli")
