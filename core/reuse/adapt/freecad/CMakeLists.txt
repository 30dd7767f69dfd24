cognate_sources(cognate_core
    chains.cpp
    document_change.cpp
    feature_promotion.cpp
    parameters.cpp
    pattern_promotion.cpp
    preservation.cpp
    program.cpp
    regeneration.cpp
    sketch_promotion.cpp
    views.cpp)

qt_add_resources(cognate_core freecad_script PREFIX /freecad FILES regenerate.py run_job.py OUTPUT_TARGETS resources)
set_property(TARGET cognate_core APPEND PROPERTY RESOURCE_TARGETS "${resources}") # They are installed with it.
