#pragma once

#include "core/model/model.h"

namespace cognate {

/// Sews loose faces, makes solids of the shells that close, and turns solids that are inside out. A model that is
/// sound already stays as it is.
Model withSolidsClosed(Model model);

} // namespace cognate
