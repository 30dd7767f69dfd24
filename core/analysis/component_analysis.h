#pragma once

#include "core/analysis/analysis.h"

namespace cognate {

/// One component of an assembly as if it were a file of its own, in its place. Its file faces are numbered in the order
/// of Component::fileFaces. Throws an Error if there is no such component.
Analysis partOf(const Analysis& whole, int component);

/// The mesh of some file faces, with the edges that border them.
Mesh meshOfFaces(const Mesh& whole, const Indices& fileFaces);

} // namespace cognate
