#pragma once

#include "core/reuse/adapt/constraints/constraints.h"
#include "core/reuse/adapt/freecad/parameters.h"

namespace cognate {

struct ParameterChanges {
    std::vector<double> changes;  ///< The change of each parameter.
    std::vector<QString> reasons; ///< For each target, why the document cannot meet it, or an empty text.
};

/// Finds the changes of a document's parameters that give the part its target dimensions.
///
/// Each target is matched with the document's dimension, or the shortest chain of dimensions, between the same faces.
/// That gives one linear equation a target, and all are solved together so that the links of a chain grow in
/// proportion. The `held` parameters and those with a formula stay. Targets are taken in order, and one is given up if
/// it has no chain, contradicts an earlier one, or would shrink a parameter to nothing. Then dimensions that run
/// between the same places are made to change alike, and last come the targets whose ends are joined only through the
/// document's origin.
ParameterChanges meetTargets(const Parametrics& parametrics, const PartLayout& part, const TargetDimensions& targets,
                             const Indices& held);

/// Where the document will put the flat faces, holes and shafts once its parameters have changed. What no dimension
/// reaches stays where it is. A face whose place cannot be told is left out.
std::vector<WantedSurface> predictedSurfaces(const Parametrics& parametrics, const PartLayout& part,
                                             const std::vector<double>& changes);

} // namespace cognate
