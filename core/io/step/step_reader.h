#pragma once

#include "core/base/progress.h"
#include "core/model/model.h"

namespace cognate {

/// Reads AP203, AP214 or AP242 with names and colours, and converts to millimetres. It takes what plainStepText() gave,
/// and the path beside which any other files of an assembly lie. Throws an Error.
Model readStep(const QByteArray& plainText, const QString& path, const Progress& progress = {});

/// Stops OpenCASCADE from printing to standard output.
void silenceOpenCascade();

} // namespace cognate
