#include "ui/search/shape_of_file.h"

#include "core/base/error.h"
#include "core/base/file_path.h"
#include "core/library/model_lookup.h"

#include <QCoreApplication>

namespace cognate::ui {

Analysis shapeOfFile(const Library& library, const QString& file, const Progress& progress)
{
    progress.throwIfCancelled();
    progress.report({.current = file});
    try {
        Worker worker;
        return analysisOfFile(library, file, worker, progress);
    } catch (const Error& error) {
        throw Error(QCoreApplication::translate("Search", "%1 cannot be read.\n%2").arg(file, error.message()));
    }
}

SharedAnalysis ShapeCache::shapeOf(const Library& library, const QString& file, const Progress& progress)
{
    if (const qint64 modified = statusOfFile(addressIn(file).file).modified; file != m_file || modified != m_modified) {
        m_shape = std::make_shared<const Analysis>(shapeOfFile(library, file, progress));
        m_file = file;
        m_modified = modified;
    }
    return m_shape;
}

} // namespace cognate::ui
