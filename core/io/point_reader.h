#pragma once

#include "core/base/vec3.h"

#include <QStringList>

#include <vector>

namespace cognate {

using PointCloud = std::vector<Vec3>;

/// Returns the points of a text file with x, y and z on each line (XYZ, PTS, ASC), or of a PLY or OBJ file without
/// faces. Returns none for any other file. Throws an Error with the cause.
PointCloud readPointCloud(const QString& path);

/// Returns patterns such as "*.xyz" for the text files.
QStringList pointFilePatterns();

} // namespace cognate
