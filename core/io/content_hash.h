#pragma once

#include <QStringList>

namespace cognate {

/// Returns the hash of all that decides how a file is read: its content, that of the files that it takes its parts
/// from, and any encoding that is set for its folder. Throws an Error if it cannot be read.
QString hashOfFile(const QString& path);

/// Returns the same hash for a file whose linked files are known already.
QString hashOfFiles(const QString& path, const QStringList& linked);

} // namespace cognate
