#pragma once

#include "core/model/model.h"

#include <QStringList>

namespace cognate {

/// Reads AP203, AP214 or AP242 with names and colours, and converts to millimetres. Throws an Error.
///
/// OpenCASCADE's reader keeps global state, so two threads silently corrupt each other's sizes, and a damaged file can
/// crash or hang it. Users' files are therefore read only inside a worker process.
Model readStep(const QString& path);

/// The files that a STEP assembly takes its parts from, directly or not, and whether they exist or not. This only looks
/// through the text, and is safe in any process.
QStringList linkedFilesOf(const QString& path);

/// Stops OpenCASCADE from printing to standard output.
void silenceOpenCascade();

} // namespace cognate
