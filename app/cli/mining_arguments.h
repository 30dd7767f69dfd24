#pragma once

#include "app/cli/arguments.h"
#include "core/library/library.h"
#include "core/patterns/catalogue.h"

namespace cognate::cli {

/// The options of the commands that mine patterns: --library, --preset and the thresholds.
QList<QCommandLineOption> miningOptions();

/// Mines the library with the thresholds that are given, showing progress.
Catalogue catalogueFor(const Library& library, const Arguments& arguments);

/// Throws an Error if the catalogue has no pattern with that id.
const Pattern& requirePattern(const Catalogue& catalogue, const QString& id);

/// The options that select patterns: --level, --find and --all.
QList<QCommandLineOption> selectionOptions();

/// The patterns that selectionOptions() select, the most useful first.
std::vector<const Pattern*> selectPatterns(const Catalogue& catalogue, const Arguments& arguments);

} // namespace cognate::cli
