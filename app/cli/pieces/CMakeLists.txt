cognate_sources(cognate-cli
    freeform_command.cpp
    piece_arguments.cpp
    piece_commands.cpp
    transplant_command.cpp)
