#pragma once

#include "core/analysis/analysis.h"

namespace cognate {

/// Returns the analysis of one component as if it were a file of its own, still in its assembled position. Its file
/// faces are numbered in the order of Component::fileFaces. Throws an Error if there is no such component.
Analysis partOf(const Analysis& whole, int component);

/// The mesh of some file faces, with the edges that border them.
Mesh meshOfFaces(const Mesh& whole, const Indices& fileFaces);

} // namespace cognate
