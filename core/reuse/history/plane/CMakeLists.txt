cognate_sources(cognate_core
    arrangement.cpp
    curve.cpp
    outline.cpp
    traces.cpp)
