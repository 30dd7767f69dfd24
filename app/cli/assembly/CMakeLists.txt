cognate_sources(cognate-cli
    assembly_commands.cpp)
