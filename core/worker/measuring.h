#pragma once

#include "core/shape/measure/measurement.h"
#include "core/worker/worker.h"

namespace cognate {

/// Measures one item of a file's model, or between two. Closed forms answer at once. Only for freeform faces and edges
/// does the worker read the file. The wall behind a face is measured only if the analysis has a mesh.
Measurements measureItems(const QString& file, const Analysis& model, const std::vector<MeasuredItem>& items,
                          Worker& worker, const Progress& progress = {});

} // namespace cognate
