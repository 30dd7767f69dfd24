cognate_sources(cognate_core
    chains.cpp
    feature_promotion.cpp
    parameters.cpp
    preservation.cpp
    program.cpp
    regeneration.cpp
    sketch_promotion.cpp)

qt_add_resources(cognate_core freecad_script PREFIX /freecad FILES regenerate.py OUTPUT_TARGETS resources)
set_target_properties(cognate_core PROPERTIES RESOURCE_TARGETS "${resources}") # They are installed with it.
