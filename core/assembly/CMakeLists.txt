cognate_sources(cognate_core
    arrangements.cpp
    assembly.cpp
    assembly_analysis.cpp
    assembly_graph.cpp
    assembly_json.cpp
    bill_of_materials.cpp
    breakdown.cpp
    composition.cpp
    vocabulary.cpp)

add_subdirectory(classes)
add_subdirectory(contact)
add_subdirectory(match)
