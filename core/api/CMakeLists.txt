cognate_sources(cognate_core
    cognate.cpp)
