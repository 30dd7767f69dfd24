#pragma once

#include "core/library/library.h"
#include "core/patterns/catalogue.h"
#include "core/worker/worker.h"

namespace cognate {

struct ExportReport {
    int patterns = 0;
    int instances = 0;   ///< Written as STEP.
    QStringList skipped; ///< For each instance that was not, its file and the reason.
};

/// Writes `patterns.json` into a folder, in the paper's model of patterns, artifacts, features, functions and
/// relations, and the faces of each instance as a STEP file beside it. Throws an Error if the folder cannot be written.
ExportReport exportAsJson(const Library& library, const Catalogue& catalogue,
                          const std::vector<const Pattern*>& patterns, const QString& folder,
                          const WorkerOptions& options = {}, const Progress& progress = {});

} // namespace cognate
