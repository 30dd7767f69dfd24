#pragma once

#include "core/reuse/adapt/freecad/parameters.h"

namespace cognate {

struct ParameterChanges {
    std::vector<double> changes;  ///< By parameter.
    std::vector<QString> reasons; ///< By wish: why the document cannot meet it, or nothing.
};

/// Finds for each wish the document's dimension, or chain of dimensions, between the same faces, and solves all of
/// them together. A free chain grows in proportion. `held` parameters stay.
ParameterChanges meetTargets(const Parametrics& parametrics, const PartLayout& part, const TargetDimensions& targets,
                             const Indices& held);

} // namespace cognate
