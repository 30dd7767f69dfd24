cognate_sources(cognate_ui
    assembly_query_panel.cpp
    assembly_search_page.cpp
    criteria_form.cpp
    match_cards.cpp
    match_page.cpp)
