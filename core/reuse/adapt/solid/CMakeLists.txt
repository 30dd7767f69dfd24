cognate_sources(cognate_core
    crossings.cpp
    edge_curves.cpp
    moved_surface.cpp
    rebuild.cpp
    resizable_solid.cpp
    wireframe.cpp)
