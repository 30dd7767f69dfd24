# The second half of recognition: how the features stand to each other.
cognate_sources(cognate_core
    arrays.cpp
    blend_leaves.cpp
    combining.cpp
    finishing.cpp
    hierarchy.cpp
    layouts.cpp
    lettering.cpp
    purposes.cpp
    relations.cpp)
