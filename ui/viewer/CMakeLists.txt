cognate_sources(cognate_ui
    gl_surface.cpp
    mesh_object.cpp
    overlay_widget.cpp
    scene.cpp
    viewer.cpp)
