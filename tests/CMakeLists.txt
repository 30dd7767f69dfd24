# Tests spend their time in the core, so their own code is not worth optimising.
function(cognate_configure_test target)
    cognate_configure(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_compile_options(${target} PRIVATE -O0)
    target_link_libraries(${target} PRIVATE cognate_core cognate_samples Qt6::Test)
    add_dependencies(${target} cognate-cli) # It is the worker process.
endfunction()

# One test program from one file of the current folder. Further arguments are libraries to link.
function(cognate_test name)
    add_executable(${name} ${name}.cpp)
    cognate_configure_test(${name})
    target_link_libraries(${name} PRIVATE ${ARGN})
    add_test(NAME ${name} COMMAND ${name})
endfunction()

add_subdirectory(features)
add_subdirectory(shape)
add_subdirectory(ui)
