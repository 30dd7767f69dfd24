cognate_sources(cognate_core
    healing.cpp
    long_splines.cpp
    sound_faces.cpp
    sound_solids.cpp)
