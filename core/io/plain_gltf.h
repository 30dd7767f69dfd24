#pragma once

#include <QStringList>

#include <functional>
#include <optional>

namespace cognate {

/// Returns the content of a file beside a model, by its relative path, or nothing if there is none.
using CompanionFiles = std::function<std::optional<QByteArray>(const QString& name)>;

/// Returns glTF 2.0, given as text or binary, as one binary file that has only the triangles of its scene, with
/// positions as plain floats. Assimp misreads quantised positions, does not decode URIs, and refuses a file for faults
/// in what is not needed here. Returns nothing for glTF 1.0. Throws an Error.
std::optional<QByteArray> plainGltf(const QByteArray& bytes, const CompanionFiles& companions);

/// Returns the relative paths of the files in which glTF keeps its buffers. Throws an Error.
QStringList bufferFilesOfGltf(const QByteArray& bytes);

} // namespace cognate
