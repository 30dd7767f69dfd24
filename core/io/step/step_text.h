#pragma once

#include <QByteArray>

namespace cognate {

/// STEP text in one form, however it was saved: from its first keyword to its last, without comments, a statement a
/// line, no space outside strings, and strings in UTF-8. Throws an Error if it is cut short or nests beyond the limit.
QByteArray plainStepText(QByteArrayView text);

} // namespace cognate
