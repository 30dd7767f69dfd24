#pragma once

#include "core/base/progress.h"
#include "core/model/mesh.h"
#include "core/model/model.h"

#include <variant>

/// This is where files come in, whatever their format and however they were saved. All throw an Error with the cause.
///
/// OpenCASCADE's readers keep global state, so two threads silently corrupt each other's sizes, and a damaged file can
/// crash or hang them. Users' files are therefore read only inside a worker process.
namespace cognate {

/// Returns exact geometry, or the triangles of a file that has nothing else.
std::variant<Model, Mesh> readShape(const QString& path, const Progress& progress = {});

/// Returns exact geometry, and refuses a file of triangles.
Model readModel(const QString& path);

} // namespace cognate
