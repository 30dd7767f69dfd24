#pragma once

#include "core/model/mesh.h"
#include "core/model/model.h"

#include <variant>

/// Where files come in, whatever their format and however they were saved. All throw an Error with the cause.
///
/// OpenCASCADE's readers keep global state, so two threads silently corrupt each other's sizes, and a damaged file can
/// crash or hang them. Users' files are therefore read only inside a worker process.
namespace cognate {

/// Exact geometry, or the triangles of a file that has nothing else.
std::variant<Model, Mesh> readShape(const QString& path);

/// For work that needs exact geometry: a file of triangles is refused.
Model readModel(const QString& path);

} // namespace cognate
