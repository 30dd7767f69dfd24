#pragma once

#include "core/io/fcstd/document.h"

namespace cognate {

/// Returns views for a document that has none, because FreeCAD would open it with everything hidden.
QByteArray viewsFor(const FreeCadDocument& document);

} // namespace cognate
