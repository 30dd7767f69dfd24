#pragma once

#include "app/cli/arguments.h"
#include "core/search/assemblies/assembly_query.h"

namespace cognate::cli {

QList<QCommandLineOption> assemblyQueryOptions();

/// A query, changed by the options that are given.
AssemblyQuery changedBy(const Arguments& arguments, AssemblyQuery query);

} // namespace cognate::cli
