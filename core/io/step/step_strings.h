#pragma once

#include <QString>

/// Strings as ISO 10303-21 writes them: in printable ASCII, with escapes for all other characters.
namespace cognate {

/// Decodes what stands between a string's apostrophes. Bytes beyond ASCII are taken as UTF-8, and a backslash that
/// begins no escape stands for itself, as it does in the Windows paths that some exporters write.
QString decodeStepString(QByteArrayView stored);

/// Returns what to put between the apostrophes. It holds no apostrophe itself.
QByteArray encodeStepString(const QString& text);

/// Rewrites the strings of a STEP file that are not in printable ASCII.
QByteArray withStringsEscaped(QByteArrayView file);

} // namespace cognate
