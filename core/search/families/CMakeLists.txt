cognate_sources(cognate_core
    families.cpp
    family_table.cpp
    preferred_first.cpp)
