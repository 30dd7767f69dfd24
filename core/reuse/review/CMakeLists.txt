cognate_sources(cognate_core
    feature_changes.cpp
    member_difference.cpp
    warnings.cpp)
