#pragma once

#include "core/base/collections.h"
#include "core/model/model.h"

namespace cognate {

/// Some file faces as a model of their own: in place, as the solids that they complete and as open shells. Throws an
/// Error unless the result is valid.
Model excerptOf(const Model& model, const Indices& fileFaces, const QString& name);

} // namespace cognate
