#pragma once

#include "core/io/file_format.h"

namespace cognate {

/// Returns STL, OBJ, PLY or OFF in the one form of each that Assimp reads rightly. Numbers are left as they are
/// written, and the order of the faces is kept. Throws an Error if the file is cut short.
QByteArray plainMesh(const FileContent& content);

} // namespace cognate
