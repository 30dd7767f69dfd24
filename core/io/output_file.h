#pragma once

#include <QByteArray>
#include <QStringList>

namespace cognate {

/// Writes to a temporary file and renames it into place, so that `path` is never left half written. Throws an Error.
void writeWholeFile(const QString& path, const QByteArray& content);

/// Throws an Error if `output` is one of the inputs, under whatever name: source files are never written to.
void requireOtherFile(const QString& output, const QStringList& inputs);

/// Creates a folder, with its parents, unless it exists. Throws an Error.
void makeFolder(const QString& path);

} // namespace cognate
