#include "app/cli/command.h"

namespace cognate::cli {

std::vector<Command> pieceCommands()
{
    return {};
}

} // namespace cognate::cli
