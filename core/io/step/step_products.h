#pragma once

#include "core/io/step/step_audit.h"
#include "core/model/model.h"

#include <TDF_LabelSequence.hxx>

namespace cognate {

/// The shapes of a transferred document with their products, names and colours. Its kind is by the placed parts that
/// have faces, because exporters wrap single parts in assemblies of one.
Model modelOfProducts(const TDF_LabelSequence& roots, const std::vector<NamedBody>& bodies);

} // namespace cognate
