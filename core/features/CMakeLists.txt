cognate_sources(cognate_core
    corrections.cpp
    corrections_json.cpp
    description.cpp
    feature_colours.cpp
    feature_json.cpp
    feature_tree.cpp
    keywords.cpp
    recognition.cpp)

add_subdirectory(faces)
add_subdirectory(tree)
