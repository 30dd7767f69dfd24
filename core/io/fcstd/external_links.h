#pragma once

#include "core/base/error.h"

#include <QDir>

namespace cognate {

/// Returns the other files that a FreeCAD document's links and expressions refer to, as it names them: relative to its
/// folder, or absolute. `document` is the content of an FCStd file. Throws an Error if it is damaged.
QStringList externalFilesOf(const QByteArray& document);

/// Returns a document that finds the same external files from the folder `to` as `document` does from `from`.
QByteArray relocated(const QByteArray& document, const QDir& from, const QDir& to);

/// Returns the refusal of a document whose external file `name` is not there.
Error missingLinkedDocument(const QString& name);

} // namespace cognate
