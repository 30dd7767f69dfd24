#pragma once

#include "core/io/step/step_audit.h"
#include "core/model/model.h"

#include <TDF_LabelSequence.hxx>

namespace cognate {

/// Returns the shapes of a transferred document with their products, names and colours. It is an assembly only if
/// several placed parts have faces, because exporters wrap single parts in assemblies of one.
Model modelOfProducts(const TDF_LabelSequence& roots, const std::vector<NamedBody>& bodies);

} // namespace cognate
