#pragma once

#include "core/base/progress.h"

namespace cognate::samples {

/// Writes the sample parts as STEP files into subfolders of `folder`, and gives their number. A few freeform features
/// go with them. Files that are there
/// already are kept, so a cancelled run is resumed. Throws an Error. It must not run on two threads at once.
int writeSampleLibrary(const QString& folder, const Progress& progress = {});

/// Where the programs keep the sample parts: in the user's data folder.
QString defaultSampleFolder();

} // namespace cognate::samples
