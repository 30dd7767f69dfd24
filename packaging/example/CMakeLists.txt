cmake_minimum_required(VERSION 3.25)
project(CognateExample LANGUAGES CXX)

find_package(Cognate 0.1 REQUIRED)

add_executable(list-patterns list_patterns.cpp)
target_link_libraries(list-patterns PRIVATE Cognate::core)
target_compile_definitions(list-patterns PRIVATE COGNATE_CLI="$<TARGET_FILE:Cognate::cli>")
