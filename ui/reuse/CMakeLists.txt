cognate_sources(cognate_ui
    history.h
    reuse_workspace.cpp
    review_bar.cpp)

add_subdirectory(pieces)
