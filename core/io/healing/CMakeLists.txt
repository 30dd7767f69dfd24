cognate_sources(cognate_core
    healing.cpp
    sound_faces.cpp)
