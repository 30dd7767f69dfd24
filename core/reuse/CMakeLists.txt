cognate_sources(cognate_core
    verification.cpp)

add_subdirectory(adapt)
add_subdirectory(edit)
add_subdirectory(freeform)
add_subdirectory(history)
add_subdirectory(intent)
add_subdirectory(review)
add_subdirectory(transplant)
