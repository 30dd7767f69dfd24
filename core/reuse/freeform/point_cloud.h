#pragma once

#include "core/io/point_reader.h"
#include "core/reuse/freeform/scan.h"

namespace cognate::pieces {

/// The surface through the points in a window, or through all if that is not set. It faces away from the cloud's
/// middle. Throws an Error.
HeightSamples sampleCloud(const PointCloud& cloud, Window window);

/// A small solid at each point, or at some of very many, so that the cloud can be shown and clicked.
Mesh meshOf(const PointCloud& cloud);

} // namespace cognate::pieces
