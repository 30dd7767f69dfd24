#pragma once

#include <QByteArrayList>
#include <QStringList>

namespace cognate {

/// Decodes the texts of one file, which share an encoding that the file does not state: UTF-8 for each that is valid as
/// such, and for the others whichever of GBK, Shift-JIS, Windows-1251 and -1252 gives the commonest characters.
QStringList decodeNames(const QByteArrayList& texts);

} // namespace cognate
