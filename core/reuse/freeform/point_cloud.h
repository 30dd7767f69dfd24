#pragma once

#include "core/io/point_reader.h"
#include "core/reuse/freeform/scan.h"

namespace cognate::pieces {

/// Samples the surface through the points in a window, or through all points if that is not set. It takes the connected
/// sheet at the window's centre, finds its plane by principal component analysis, and fits each height by moving least
/// squares. The surface faces away from the cloud's middle, and nodes far from any point stay unknown. Throws an Error
/// if the window is off the cloud, or the sheet folds over itself.
HeightSamples sampleCloud(const PointCloud& cloud, Window window);

/// A small solid at each point, or at some of very many, so that the cloud can be shown and clicked.
Mesh meshOf(const PointCloud& cloud);

} // namespace cognate::pieces
