#pragma once

#include <QString>

namespace cognate {

/// Throws an Error with the cause unless the file can be read and holds all that it announces. Assimp takes what it
/// finds of a file that is cut short, and would give half a part.
void requireWholeMeshFile(const QString& path);

} // namespace cognate
