cognate_sources(cognate_core
    verification.cpp)

add_subdirectory(adapt)
add_subdirectory(freeform)
add_subdirectory(transplant)
