# Tests spend their time in the core, so their own code is not worth optimising.
function(cognate_configure_test target)
    cognate_configure(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_compile_options(${target} PRIVATE -O0)
    target_link_libraries(${target} PRIVATE cognate_core cognate_samples Qt6::Test)
    add_dependencies(${target} cognate-cli) # It is the worker process.
endfunction()

add_custom_target(core-tests DEPENDS cognate-tests) # All that needs no window.

# One test program from one file of the current folder. Further arguments are libraries to link.
function(cognate_test name)
    add_executable(${name} ${name}.cpp)
    cognate_configure_test(${name})
    target_link_libraries(${name} PRIVATE ${ARGN})
    add_test(NAME ${name} COMMAND ${name})
    add_dependencies(core-tests ${name})
endfunction()

# Most test classes share one program, which is far quicker to compile, link and lint than one for each.
add_executable(cognate-tests)
cognate_configure_test(cognate-tests)
target_compile_definitions(cognate-tests PRIVATE COGNATE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(cognate-tests PRIVATE
    <QJsonArray> <QJsonDocument> <QJsonObject> <QTest> <TopoDS_Shape.hxx> <map> <optional> <random> <set>)

# Adds files of the current folder to that program.
function(cognate_test_sources)
    cognate_sources(cognate-tests ${ARGN})
endfunction()

# Adds the class in each NAME_test.cpp of the current folder, as the test FOLDER/NAME.
function(cognate_test_classes)
    cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME folder)
    foreach(name IN LISTS ARGN)
        cognate_test_sources(${name}_test.cpp)
        add_test(NAME ${folder}/${name} COMMAND cognate-tests ${folder}/${name})
    endforeach()
endfunction()

add_subdirectory(support)
add_subdirectory(base)
add_subdirectory(model)
add_subdirectory(io)
add_subdirectory(picture)
add_subdirectory(features)
add_subdirectory(accuracy)
add_subdirectory(interfaces)
add_subdirectory(patterns)
add_subdirectory(shape)
add_subdirectory(worker)
add_subdirectory(library)
add_subdirectory(search)
add_subdirectory(samples)
add_subdirectory(cli)
add_subdirectory(ui)
add_subdirectory(assembly)
add_subdirectory(adapt)
add_subdirectory(history)
add_subdirectory(pieces)
add_subdirectory(fuzz)
add_subdirectory(package)

option(COGNATE_BENCHMARKS "Build the benchmarks, which need Google Benchmark" ON)
if(COGNATE_BENCHMARKS)
    add_subdirectory(benchmarks)
endif()
