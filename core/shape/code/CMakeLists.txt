cognate_sources(cognate_core
    derivation.cpp
    prismatic_digits.cpp
    technology_code.cpp
    turned_digits.cpp
    turning.cpp
    wording.cpp
    workpiece.cpp)
