#pragma once

#include "app/cli/arguments.h"
#include "core/library/tolerances.h"

namespace cognate::cli {

QList<QCommandLineOption> toleranceOptions();

/// Those of the options above that were given.
Tolerances tolerancesFrom(const Arguments& arguments);

} // namespace cognate::cli
