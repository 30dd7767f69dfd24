cognate_sources(cognate_core
    array_shape.cpp
    edge_distances.cpp
    held_interfaces.cpp
    members.cpp
    sheet_skins.cpp)
