#pragma once

#include "core/library/library.h"

namespace cognate {

/// Gives a new analysis the fingerprints that the library has for the same content, if they differ only by rounding.
/// Users' data hangs on those, and a release that reads a file in another way can tip a length over a step.
void keepFingerprints(const Library& library, const QString& hash, Analysis& analysis);

} // namespace cognate
