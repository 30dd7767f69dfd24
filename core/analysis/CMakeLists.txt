cognate_sources(cognate_core
    analysis.cpp
    component_analysis.cpp)
