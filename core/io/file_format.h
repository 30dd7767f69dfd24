#pragma once

#include <QStringList>

namespace cognate {

/// Patterns such as "*.step" for the files that a folder is searched for, in any letter case.
QStringList modelFilePatterns();

/// Throws an Error with the cause unless the file can be read and looks like a whole STEP file. OpenCASCADE reports
/// every such fault alike, or not at all. Like every error about a model file, it leaves naming the file to the caller.
void requireStepFile(const QString& path);

} // namespace cognate
