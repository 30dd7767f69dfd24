cognate_sources(cognate_core
    step_audit.cpp
    step_products.cpp
    step_reader.cpp
    step_records.cpp
    step_text.cpp
    step_triangles.cpp
    step_writer.cpp)
