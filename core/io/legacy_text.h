#pragma once

#include "core/io/text_encoding.h"

#include <QByteArrayList>
#include <QStringList>

namespace cognate {

/// Decodes the texts of one file, which share an encoding that the file does not state. Valid UTF-8 is read as such.
/// The rest is read in `encoding`, or else in the encoding that gives the commonest characters.
QStringList decodeNames(const QByteArrayList& texts, TextEncoding encoding = TextEncoding::Guessed);

/// Decodes from any character set that iconv knows. A byte that the set lacks becomes the replacement character.
QString decodedAs(const char* characterSet, QByteArray text);

} // namespace cognate
