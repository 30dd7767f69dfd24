cognate_sources(cognate_core
    analysis.cpp
    correction_store.cpp
    curation_store.cpp
    database.cpp
    folder_scan.cpp
    indexer.cpp
    library.cpp
    queries.cpp
    schema.cpp)

add_subdirectory(assemblies)
add_subdirectory(export)
add_subdirectory(reuse)
add_subdirectory(search)
add_subdirectory(worker)
add_subdirectory(upkeep)
