cognate_sources(cognate_core
    corrections.cpp
    corrections_json.cpp
    description.cpp
    description_length.cpp
    feature_colours.cpp
    feature_json.cpp
    feature_tree.cpp
    keywords.cpp
    recognition.cpp
    standards.cpp
    tree_lines.cpp)

add_subdirectory(bases)
add_subdirectory(blends)
add_subdirectory(faces)
add_subdirectory(tree)
