cognate_sources(cognate_core
    adaptable.cpp
    duplicates.cpp
    face_search.cpp
    filters.cpp
    index_image.cpp
    library_mining.cpp
    listing.cpp
    mined_models.cpp
    query.cpp
    search.cpp
    search_index.cpp
    search_store.cpp)

add_subdirectory(assemblies)
add_subdirectory(export)
add_subdirectory(families)
add_subdirectory(typed)
