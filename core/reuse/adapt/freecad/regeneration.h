#pragma once

#include "core/reuse/adapt/freecad/parameters.h"
#include "core/reuse/adapt/freecad/program.h"

namespace cognate {

struct RegeneratedDocument {
    QByteArray content;         ///< The new FCStd file. Its links to other files start from the original's folder.
    std::vector<QString> notes; ///< What the user should know before handing it on.
};

/// Has FreeCAD recompute a document with new values, and returns a copy that keeps all else and opens visible.
/// Opening a document can run Python that is stored in it, so this is only for a change that the user has applied.
/// Throws an Error if no fitting FreeCAD is found, if it fails, or if it would lose or alter anything else.
RegeneratedDocument regenerate(const QString& path, const std::vector<Parameter>& parameters,
                               const std::vector<double>& changes, const FreeCadOptions& options);

} // namespace cognate
