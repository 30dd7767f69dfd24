cognate_sources(cognate_ui
    arriving_parts.cpp
    correction_actions.cpp
    face_colours.cpp
    feature_tree_view.cpp
    file_actions.cpp
    measure_panel.cpp
    model_document.cpp
    model_view.cpp
    model_workspace.cpp
    properties_panel.cpp
    regions_panel.cpp
    reuse_actions.cpp
    section_bar.cpp
    selection.cpp
    view_tools.cpp)

add_subdirectory(parts)
