#pragma once

#include "core/model/surface.h"

#include <optional>
#include <vector>

namespace cognate {

/// The plane, cylinder, sphere, cone or torus that all samples lie on, if there is one. Exporters store many of these
/// as B-splines. The samples should cover the face in both directions.
std::optional<Surface> fitAnalyticSurface(const std::vector<Sample>& samples);

} // namespace cognate
