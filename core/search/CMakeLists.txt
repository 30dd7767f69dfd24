cognate_sources(cognate_core
    duplicates.cpp
    library_mining.cpp
    query.cpp
    search.cpp
    search_index.cpp
    search_store.cpp)

add_subdirectory(assemblies)
add_subdirectory(export)
