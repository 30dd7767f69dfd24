#pragma once

#include "core/library/library.h"
#include "core/patterns/catalogue.h"
#include "core/worker/worker.h"

namespace cognate {

struct ExportReport {
    int patterns = 0;
    int instances = 0;   ///< The number of instances written as STEP.
    QStringList skipped; ///< The file and the reason for each instance that was not written.
};

/// Writes `patterns.json` into a folder, and the faces of each instance as a STEP file beside it. The JSON follows the
/// model of patterns, artifacts, features, functions and relations in "Design pattern modeling and extraction for CAD
/// models". Throws an Error if the folder cannot be written.
ExportReport exportAsJson(const Library& library, const Catalogue& catalogue,
                          const std::vector<const Pattern*>& patterns, const QString& folder,
                          const WorkerOptions& options = {}, const Progress& progress = {});

} // namespace cognate
