cognate_sources(cognate_core
    common_subgraph.cpp
    criteria.cpp
    growth.cpp
    match_graph.cpp
    matching.cpp
    measures.cpp
    sketch.cpp)
