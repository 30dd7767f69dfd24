cognate_sources(cognate_core
    context_classes.cpp
    shape_class.cpp
    silhouette.cpp
    varieties.cpp)
