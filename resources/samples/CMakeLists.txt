add_library(cognate_samples STATIC)
cognate_configure(cognate_samples)
target_link_libraries(cognate_samples PUBLIC cognate_core)
cognate_sources(cognate_samples
    brackets.cpp
    covers.cpp
    flanges.cpp
    freeform_features.cpp
    housings.cpp
    mechanisms.cpp
    modelling.cpp
    motifs.cpp
    sample_library.cpp
    shafts.cpp
    showpieces.cpp)
