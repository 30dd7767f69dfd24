cognate_sources(cognate_ui
    history.h
    edge_fields.cpp
    hole_form.cpp
    reuse_workspace.cpp
    review_bar.cpp
    warning_list.cpp)

add_subdirectory(adapt)
add_subdirectory(pieces)
add_subdirectory(rebuild)
