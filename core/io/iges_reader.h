#pragma once

#include "core/model/model.h"

namespace cognate {

/// Reads IGES and converts it to millimetres. The faces are often loose. Throws an Error.
Model readIges(const QByteArray& text);

} // namespace cognate
