cognate_sources(cognate_ui
    code_form.cpp
    comparison_page.cpp
    difference_table.cpp
    duplicates_page.cpp
    filter_bar.cpp
    index_cache.cpp
    query_history.cpp
    query_panel.cpp
    result_cards.cpp
    result_list.cpp
    saved_searches.cpp
    search_workspace.cpp
    searcher.cpp
    shape_of_file.cpp
    side_by_side.cpp)

add_subdirectory(mechanisms)
