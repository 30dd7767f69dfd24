#pragma once

#include <QStringList>

namespace cognate {

/// Returns the files that a STEP assembly, a FreeCAD document or a glTF scene takes its parts from, directly or not,
/// and whether they exist or not. This only looks through the text, and is safe in any process.
QStringList linkedFilesOf(const QString& path);

} // namespace cognate
