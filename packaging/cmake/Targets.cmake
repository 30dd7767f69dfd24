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
    cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME folder)
    list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ OUTPUT_VARIABLE paths)
    set_source_files_properties(${paths} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${folder})
endfunction()
