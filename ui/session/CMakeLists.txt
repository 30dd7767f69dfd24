cognate_sources(cognate_ui
    indexing.cpp
    job.cpp
    model_place.h
    pattern_store.cpp
    place_picture.cpp
    session.cpp
    thumbnails.cpp)
