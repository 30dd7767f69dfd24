cognate_sources(cognate_ui
    piece_pages.cpp)
