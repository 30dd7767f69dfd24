cognate_sources(cognate_core
    descriptor.cpp
    face_match.cpp
    face_pairs.cpp
    fingerprint.cpp
    harmonics.cpp
    overall_size.cpp
    region_match.cpp
    similarity.cpp
    sphere_grid.cpp
    triangles.cpp)

add_subdirectory(code)
add_subdirectory(comparison)
add_subdirectory(measure)
