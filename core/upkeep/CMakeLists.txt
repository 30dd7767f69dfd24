cognate_sources(cognate_core
    user_data.cpp
    verification.cpp)
