#pragma once

#include "core/reuse/freeform/scan.h"

namespace cognate::pieces {

using PointCloud = std::vector<Vec3>;

/// The points of a text file with x, y and z on each line (XYZ, PTS, ASC), or of a PLY or OBJ file without faces. Empty
/// for any other file. Throws an Error with the cause.
PointCloud readPointCloud(const QString& path);

/// Patterns such as "*.xyz" for the text files.
QStringList pointFilePatterns();

/// The surface through the points in a window, or through all if that is not set. It faces away from the cloud's
/// middle. Throws an Error.
Soundings soundCloud(const PointCloud& cloud, Window window);

/// A small solid at each point, or at some of very many, so that the cloud can be shown and clicked.
Mesh meshOf(const PointCloud& cloud);

} // namespace cognate::pieces
