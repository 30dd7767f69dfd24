add_library(fuzz_targets STATIC targets.cpp)
cognate_configure_test(fuzz_targets)
target_link_libraries(fuzz_targets PRIVATE saved_forms)
target_compile_definitions(fuzz_targets PRIVATE COGNATE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(cognate-tests PRIVATE fuzz_targets)
cognate_test_classes(parsers)

# Every build compiles it, so that it cannot rot, but only that of the "sanitize" preset has libFuzzer to link it to.
add_library(fuzz_main OBJECT fuzz_main.cpp)
cognate_configure_test(fuzz_main)
if(COGNATE_LIBFUZZER)
    # Only the parsers guide the fuzzer. Counting every branch of the geometry would slow the tests down.
    get_target_property(units cognate_core BINARY_DIR)
    foreach(folder io io/fcstd io/step library search search/assemblies assembly/match reuse/adapt/freecad
        reuse/freeform features)
        if(NOT IS_DIRECTORY ${PROJECT_SOURCE_DIR}/core/${folder})
            message(FATAL_ERROR "There is no core/${folder} to guide the fuzzer.")
        endif()
        string(REPLACE / - group core/${folder})
        set_source_files_properties(${units}/CMakeFiles/cognate_core.dir/Unity/unity_${group}_cxx.cxx
            TARGET_DIRECTORY cognate_core
            PROPERTIES COMPILE_OPTIONS -fsanitize=fuzzer-no-link SKIP_PRECOMPILE_HEADERS ON)
    endforeach()
    add_executable(cognate-fuzz)
    cognate_configure_test(cognate-fuzz)
    target_link_libraries(cognate-fuzz PRIVATE fuzz_main fuzz_targets -fsanitize=fuzzer)
endif()
