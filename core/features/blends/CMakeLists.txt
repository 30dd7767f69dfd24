cognate_sources(cognate_core
    blend_suppressed_graph.cpp
    blends.cpp
    bridging.cpp
    chamfers.cpp
    fillets.cpp)
