cognate_sources(cognate_core
    feature_query.cpp
    query_words.cpp)
