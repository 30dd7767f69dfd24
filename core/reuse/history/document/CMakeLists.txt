cognate_sources(cognate_core
    body_job.cpp
    dimensioning.cpp
    relations.cpp
    size_sheet.cpp
    sketch.cpp
    stations.cpp
    writing.cpp)

qt_add_resources(cognate_core freecad_body_script PREFIX /freecad FILES build_body.py OUTPUT_TARGETS resources)
set_property(TARGET cognate_core APPEND PROPERTY RESOURCE_TARGETS "${resources}")
