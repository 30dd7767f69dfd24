#pragma once

#include "core/reuse/adapt/solid/wireframe.h"

#include <set>

class TopoDS_Shape;

namespace cognate {

/// The pairs among some file faces in which OpenCASCADE finds something that touches without being shared.
std::set<Indices> interferences(const TopoDS_Shape& solid, const Indices& fileFaces);

/// Two file faces that pass through each other in a resized solid and did not in the original, or none.
///
/// OpenCASCADE's own test takes up to seconds for a whole part, so it gets only the pairs that have moved against each
/// other and that no plane or cylinder plainly separates.
Indices crossingFaces(const TopoDS_Shape& original, const TopoDS_Shape& resized, const FaceGraph& resizedGraph,
                      const PartLayout& part, const Wireframe& wireframe, const Motion& motion);

} // namespace cognate
