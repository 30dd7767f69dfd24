#pragma once

#include "core/io/file_format.h"

namespace cognate {

/// Throws an Error unless a mesh file holds all that it announces. Assimp takes what it finds of a file that is cut
/// short, and would give half a part.
void requireWholeMesh(const FileContent& content);

} // namespace cognate
