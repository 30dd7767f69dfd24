cognate_test_sources(main.cpp parts.cpp scratch.cpp)
