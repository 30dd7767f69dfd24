# One test program from one file of the current folder. Further arguments are libraries to link.
function(cognate_test name)
    add_executable(${name} ${name}.cpp)
    cognate_configure(${name})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE cognate_core cognate_samples Qt6::Test ${ARGN})
    add_test(NAME ${name} COMMAND ${name})
endfunction()

add_subdirectory(features)
add_subdirectory(ui)
