#pragma once

#include "core/model/model.h"

namespace cognate {

/// Whether the edges are also given in the parameters of their faces.
enum class SurfaceCurves : std::uint8_t { Written, LeftOut };

/// Writes the model as AP214 in millimetres, with its names and colours. Throws an Error. Like the reader,
/// it must not run on two threads at once.
void writeStep(const Model& model, const QString& path, SurfaceCurves curves = SurfaceCurves::Written);

} // namespace cognate
