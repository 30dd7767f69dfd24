cognate_sources(cognate_ui
    gl_surface.cpp
    mesh_object.cpp
    mouse_presets.cpp
    overlay_widget.cpp
    part_graphics.cpp
    scene.cpp
    viewer.cpp)
