#pragma once

#include <QByteArray>
#include <QString>

namespace cognate {

/// The first bytes of a file, or all. Throws an Error with the cause, and leaves naming the file to the caller.
QByteArray readFile(const QString& path, qint64 most = -1);

QByteArray withUnixLineEnds(QByteArray text);

} // namespace cognate
