#pragma once

#include "app/cli/arguments.h"
#include "core/library/library.h"
#include "core/patterns/catalogue.h"

namespace cognate::cli {

/// --library, --preset and the thresholds.
QList<QCommandLineOption> miningOptions();

/// Mines the library with the thresholds that are given, showing progress.
Catalogue catalogueFor(const Library& library, const Arguments& arguments);

/// Throws an Error if there is none with that id.
const Pattern& requirePattern(const Catalogue& catalogue, const QString& id);

/// --level, --find and --all.
QList<QCommandLineOption> selectionOptions();

/// The patterns that those options pick, the most frequent first.
std::vector<const Pattern*> selectPatterns(const Catalogue& catalogue, const Arguments& arguments);

} // namespace cognate::cli
