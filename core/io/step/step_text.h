#pragma once

#include "core/io/text_encoding.h"

#include <QByteArray>

namespace cognate {

/// Returns STEP text in one form, however it was saved. It runs from the first keyword to the last, with one statement
/// to a line and one DATA section. It has no comments and no space outside strings. Strings are in UTF-8 and hold no
/// apostrophe. Throws an Error if the text is cut short or nests beyond the limit.
QByteArray plainStepText(QByteArrayView text, TextEncoding encoding = TextEncoding::Guessed);

/// Returns the position of the first keyword of a STEP file, counted without line breaks, or -1.
qsizetype startOfStep(QByteArrayView text);

} // namespace cognate
