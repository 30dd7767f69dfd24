#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"

namespace cognate::ui {

using SharedAnalysis = std::shared_ptr<const Analysis>;

/// The analysis of any file, without the users' data. Throws an Error that names the file.
Analysis shapeOfFile(const Library& library, const QString& file, const Progress& progress);

/// Keeps the file that was asked for last, so that refining a query reads nothing.
class ShapeCache {
public:
    SharedAnalysis shapeOf(const Library& library, const QString& file, const Progress& progress);

private:
    QString m_file;
    qint64 m_modified = 0;
    SharedAnalysis m_shape;
};

} // namespace cognate::ui
