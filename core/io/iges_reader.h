#pragma once

#include "core/model/model.h"

namespace cognate {

/// Converts to millimetres. The faces are often loose. Throws an Error.
Model readIges(const QByteArray& text);

} // namespace cognate
