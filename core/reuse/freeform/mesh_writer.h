#pragma once

#include "core/model/mesh.h"

#include <QString>

namespace cognate::pieces {

/// Writes binary STL in millimetres. Throws an Error.
void writeStl(const Mesh& mesh, const QString& path);

} // namespace cognate::pieces
