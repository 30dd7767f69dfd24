#include "app/cli/command.h"

namespace cognate::cli {

std::vector<Command> assemblyCommands()
{
    return {};
}

} // namespace cognate::cli
