#pragma once

#include "core/base/collections.h"
#include "core/model/model.h"

namespace cognate {

/// Extracts some file faces as a model of their own, without moving them. Faces that make up a whole solid stay a
/// solid, and the others become open shells. Throws an Error unless the result is valid.
Model excerptOf(const Model& model, const Indices& fileFaces, const QString& name);

} // namespace cognate
