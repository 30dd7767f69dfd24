cognate_sources(cognate_core
    shards.cpp
    user_data.cpp
    verification.cpp)
