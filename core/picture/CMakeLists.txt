cognate_sources(cognate_core
    camera.cpp
    image.cpp
    palette.h
    renderer.cpp)
