cognate_sources(cognate_ui
    about.cpp
    key_list.cpp
    manual_window.cpp)
