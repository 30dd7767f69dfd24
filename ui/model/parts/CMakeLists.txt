cognate_sources(cognate_ui
    assembly_overview.cpp
    assembly_pane.cpp
    assembly_state.cpp
    assembly_tree.cpp
    assembly_view.cpp
    joint_list.cpp)
