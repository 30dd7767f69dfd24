cognate_sources(cognate_core
    file_format.cpp
    mesh_format.cpp
    mesh_reader.cpp
    mesh_welding.cpp
    output_file.cpp
    step_reader.cpp
    step_writer.cpp)
