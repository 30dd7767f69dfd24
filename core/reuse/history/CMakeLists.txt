cognate_sources(cognate_core
    blending.cpp
    edge_blend.cpp
    labels.cpp
    rebuilding.cpp
    refining.cpp
    replay.cpp
    skin.cpp
    step_solid.cpp
    target.cpp)

add_subdirectory(document)
add_subdirectory(plan)
add_subdirectory(plane)
