cognate_sources(cognate_ui
    failure_list.cpp
    folder_tree.cpp
    gallery.cpp
    library_workspace.cpp
    model_table.cpp
    tolerance_dialog.cpp)
