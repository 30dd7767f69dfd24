cmake_minimum_required(VERSION 3.25)
project(Cognate VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(core/CoreDependencies.cmake)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets OpenGLWidgets Svg Test LinguistTools)

add_library(OpenCASCADE::Display INTERFACE IMPORTED)
target_link_libraries(OpenCASCADE::Display INTERFACE OpenCASCADE::Modelling TKService TKV3d TKOpenGl)

find_program(MOLD_LINKER mold)

# The settings that every target of the project shares.
function(cognate_configure target)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
    target_compile_definitions(${target} PRIVATE QT_NO_KEYWORDS)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    if(MOLD_LINKER)
        target_link_options(${target} PRIVATE -fuse-ld=mold)
    endif()
endfunction()

# Adds the named files of the current folder to a target. In a unity build they form one translation unit.
function(cognate_sources target)
    target_sources(${target} PRIVATE ${ARGN})
    cmake_path(RELATIVE_PATH CMAKE_CURRENT_SOURCE_DIR BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE folder)
    string(REPLACE / - group ${folder})
    list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ OUTPUT_VARIABLE paths)
    set_source_files_properties(${paths} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${group})
endfunction()

add_subdirectory(core)
add_subdirectory(resources)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(translations)
add_subdirectory(packaging)

option(BUILD_TESTING "Build the tests and benchmarks" ON)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
