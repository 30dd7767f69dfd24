#pragma once

#include "core/model/model.h"

namespace cognate {

/// Writes the model as AP214 in millimetres, with its names and colours. Throws an Error. Like the reader,
/// it must not run on two threads at once.
void writeStep(const Model& model, const QString& path);

} // namespace cognate
