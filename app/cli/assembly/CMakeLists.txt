cognate_sources(cognate-cli
    assembly_commands.cpp
    assembly_search_command.cpp
    query_arguments.cpp)
