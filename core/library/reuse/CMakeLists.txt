cognate_sources(cognate_core
    feature_store.cpp
    loaded_file.cpp
    piece_work.cpp)
