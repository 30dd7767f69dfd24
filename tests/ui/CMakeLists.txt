add_library(window_driver STATIC)
cognate_configure_test(window_driver)
target_link_libraries(window_driver PUBLIC cognate_ui)
cognate_sources(window_driver
    test_parts.cpp
    window_driver.cpp)

# Each has a display of its own, whatever the desktop is doing. A server that resets when its last client leaves signals
# xvfb-run in the middle of cleaning up, which then fails.
function(cognate_window_test name)
    add_executable(${name} ${name}.cpp)
    cognate_configure_test(${name})
    target_link_libraries(${name} PRIVATE window_driver cognate_translations)
    add_test(NAME ${name} COMMAND xvfb-run --auto-servernum "--server-args=-screen 0 1400x900x24 -noreset"
        $<TARGET_FILE:${name}>)
    set_tests_properties(${name} PROPERTIES RESOURCE_LOCK display) # Two at once may pick the same display number.
endfunction()

cognate_window_test(browsing_window_test)
cognate_window_test(daily_window_test)
cognate_window_test(interfaces_window_test)
cognate_window_test(library_window_test)
cognate_window_test(model_window_test)
cognate_window_test(patterns_window_test)
cognate_window_test(search_window_test)
cognate_window_test(viewer_window_test)
cognate_window_test(walk_window_test)
