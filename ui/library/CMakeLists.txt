cognate_sources(cognate_ui
    failure_list.cpp
    folder_list.cpp
    gallery.cpp
    library_workspace.cpp
    tolerance_dialog.cpp)
