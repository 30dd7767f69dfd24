#pragma once

#include <QStringList>

namespace cognate {

/// The content hash of a file, and of those that it takes its parts from. Throws an Error if it cannot be read.
QString hashOfFile(const QString& path);

/// The content hash of a file whose linked files are known already.
QString hashOfFiles(const QString& path, const QStringList& linked);

} // namespace cognate
