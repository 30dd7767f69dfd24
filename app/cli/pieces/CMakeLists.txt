cognate_sources(cognate-cli
    piece_commands.cpp)
