#pragma once

#include "core/reuse/adapt/freecad/parameters.h"

namespace cognate {

/// FreeCAD's command-line program, or nothing if it is not installed. COGNATE_FREECAD names another.
QString freeCadProgram();

/// Has FreeCAD recompute a copy of a document with new values, and gives the new file's content, set to open visible.
/// Opening a document can run Python that is stored in it, so this is only for a change that the user has applied.
/// Throws an Error if FreeCAD is missing, fails or passes the time limit.
QByteArray regenerate(const QString& path, const std::vector<Parameter>& parameters, const std::vector<double>& changes,
                      int seconds);

} // namespace cognate
