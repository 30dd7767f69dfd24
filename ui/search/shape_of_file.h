#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"

namespace cognate::ui {

using SharedAnalysis = std::shared_ptr<const Analysis>;

/// The analysis of any file, without the users' data. Throws an Error that names the file.
Analysis shapeOfFile(const Library& library, const QString& file, const Progress& progress);

} // namespace cognate::ui
