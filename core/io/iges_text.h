#pragma once

#include <QByteArray>

namespace cognate {

/// Returns IGES text with one record to a line, up to its Terminate record. The standard speaks only of records of 80
/// columns, so a file may have any line ends or none. Blank lines are dropped.
QByteArray plainIgesText(const QByteArray& text);

/// Tells whether a file begins with the first record of IGES.
bool beginsAsIges(const QByteArray& head);

/// Tells whether what plainIgesText() gave ends in a Terminate record.
bool isWholeIges(const QByteArray& plainText);

} // namespace cognate
