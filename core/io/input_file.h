#pragma once

#include <QByteArray>
#include <QString>

namespace cognate {

/// Returns at most so many bytes of a file, or all. Throws an Error with the cause, and leaves naming the file to the
/// caller.
QByteArray readFile(const QString& path, qint64 most = -1);

QByteArray withUnixLineEnds(QByteArray text);

/// Tells whether a byte is white space, a zero or the end-of-file mark of DOS, with which programs fill up their files.
constexpr bool isPadding(char byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r') || byte == '\0' || byte == '\x1A';
}

} // namespace cognate
