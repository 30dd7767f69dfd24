cognate_sources(cognate_core
    assembly_query.cpp
    assembly_search.cpp
    assembly_store.cpp)
