#pragma once

#include "core/worker/worker.h"

namespace cognate {

/// Writes a model, or some of its file faces, in the format that the output's suffix names: STEP, STL or GLB. In STEP,
/// faces that make whole solids stay solids. Throws an Error, and then writes nothing.
void exportModel(const QString& file, const Analysis& model, const Indices& fileFaces, const QString& output,
                 const Progress& progress = {});

} // namespace cognate
