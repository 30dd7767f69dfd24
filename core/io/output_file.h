#pragma once

#include <QByteArray>
#include <QString>

namespace cognate {

/// Writes to a temporary file and renames it into place, so that `path` is never left half written. Throws an Error.
void writeWholeFile(const QString& path, const QByteArray& content);

/// Creates a folder, with its parents, unless it exists. Throws an Error.
void makeFolder(const QString& path);

} // namespace cognate
