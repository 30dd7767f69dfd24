cognate_sources(cognate_core
    protocol.h
    service.cpp
    worker.cpp)
