#pragma once

#include "core/base/error.h"
#include "core/io/file_format.h"

namespace cognate {

/// Binary STL has a header, which ends in the number of triangles, and then a record for each.
constexpr qint64 stlHeaderSize = 84;
constexpr qint64 stlTriangleSize = 50;

/// Returns the size that the bytes announce if they are binary STL, or nothing if they are shorter than that. Text
/// always is, because four of its characters make a number of triangles that would fill gigabytes.
std::optional<qint64> binaryStlSize(const QByteArray& bytes);

/// Throws an Error unless a mesh file holds all that it announces. Assimp takes what it finds of a file that is cut
/// short, and would give half a part.
void requireWholeMesh(const FileContent& content);

/// Returns the refusal of a mesh file that breaks the rules of its format. The detail is only logged.
Error damagedMesh(const QString& detail);

} // namespace cognate
