#pragma once

#include "core/io/text_encoding.h"

#include <QByteArray>

namespace cognate {

/// Returns the legacy encoding in which some names, one to a line, are the likeliest text.
TextEncoding guessEncoding(const QByteArray& names);

/// Returns iconv's name for the encoding as Windows writes it, which extends the standard of the same name.
const char* characterSetOf(TextEncoding encoding);

} // namespace cognate
