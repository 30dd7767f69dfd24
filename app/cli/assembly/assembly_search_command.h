#pragma once

#include "app/cli/command.h"

namespace cognate::cli {

Command searchAssemblyCommand();

} // namespace cognate::cli
