cognate_sources(cognate_core
    brep_reader.cpp
    file_format.cpp
    iges_reader.cpp
    input_file.cpp
    limits.cpp
    mesh_format.cpp
    mesh_reader.cpp
    mesh_welding.cpp
    model_reader.cpp
    output_file.cpp
    sewing.cpp
    step_reader.cpp
    step_writer.cpp
    zip_archive.cpp)

add_subdirectory(fcstd)
