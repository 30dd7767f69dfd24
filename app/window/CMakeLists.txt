add_executable(cognate main.cpp)
cognate_configure(cognate)
target_compile_definitions(cognate PRIVATE COGNATE_VERSION="${PROJECT_VERSION}")
target_link_libraries(cognate PRIVATE cognate_ui cognate_translations)

# It reads CAD files through the cognate-cli beside it.
add_dependencies(cognate cognate-cli)
