#pragma once

#include "core/base/vec3.h"

#include <TopoDS_Shape.hxx>

#include <vector>

namespace cognate {

/// Builds a B-rep with a flat face for each triangle, from corners given three by three. Closed shells become solids
/// with their cavities, and open ones stay shells. Returns a null shape if the corners make no surface.
TopoDS_Shape facetedShapeOf(const std::vector<Vec3>& corners);

} // namespace cognate
