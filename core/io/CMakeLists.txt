cognate_sources(cognate_core
    file_format.cpp
    output_file.cpp
    step_reader.cpp
    step_writer.cpp)
