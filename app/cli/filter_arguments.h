#pragma once

#include "app/cli/arguments.h"
#include "core/search/filters.h"

/// The options that listing and searching have in common.
namespace cognate::cli {

QList<QCommandLineOption> filterOptions();
/// Changes some filters by the options that are given.
SearchFilters filtersFrom(const Arguments& arguments, SearchFilters filters = {});

/// Returns the path that --csv gives, or an empty text.
QString csvPathFrom(const Arguments& arguments);

} // namespace cognate::cli
