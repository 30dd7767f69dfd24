#include "app/cli/pieces/piece_arguments.h"

namespace cognate::cli {

std::vector<Command> pieceCommands()
{
    return {transplantCommand(), freeformCommand()};
}

} // namespace cognate::cli
