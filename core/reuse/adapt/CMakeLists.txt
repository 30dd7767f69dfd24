cognate_sources(cognate_core
    adapter.cpp
    compromise.cpp
    correspondence.cpp
    dimension.cpp
    inference.cpp
    layout.cpp
    pairing.cpp
    quick_shape.cpp
    target_dimensions.cpp)

add_subdirectory(constraints)
add_subdirectory(freecad)
add_subdirectory(solid)
