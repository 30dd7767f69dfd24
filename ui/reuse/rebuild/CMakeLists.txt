cognate_sources(cognate_ui
    history_page.cpp
    step_list.cpp)
