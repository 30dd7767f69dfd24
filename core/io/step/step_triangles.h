#pragma once

#include "core/model/mesh.h"

namespace cognate {

/// Whether plain STEP text has tessellated faces (AP242) and no exact ones. OpenCASCADE reads nothing of such a file.
bool holdsOnlyTriangles(QByteArrayView plainText);

/// Their corners, three by three, placed and in millimetres. Throws an Error.
std::vector<Mesh::Point> trianglesInStep(QByteArrayView plainText);

} // namespace cognate
