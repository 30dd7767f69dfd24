#pragma once

#include "core/model/model.h"

namespace cognate {

/// Reads a file of exact geometry, whatever its format. Throws an Error. Only for a worker process: see readStep().
Model readModel(const QString& path);

} // namespace cognate
