cognate_sources(cognate_core
    duplicates.cpp
    query.cpp
    results_csv.cpp
    search.cpp
    search_index.cpp
    search_store.cpp)
