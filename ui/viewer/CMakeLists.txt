cognate_sources(cognate_ui
    gl_surface.cpp
    mesh_object.cpp
    scene.cpp
    viewer.cpp)
