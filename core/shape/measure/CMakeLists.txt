cognate_sources(cognate_core
    between.cpp
    edges.cpp
    measurement.cpp
    on_shape.cpp
    wall.cpp)
