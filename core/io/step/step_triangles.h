#pragma once

#include "core/model/mesh.h"

#include <QString>

/// The tessellated geometry of AP242, which OpenCASCADE 7.6 does not read. All take what plainStepText() gave.
namespace cognate {

/// The triangles of one shape representation, and the places where they are used.
struct TessellatedShape {
    struct Instance {
        QString product;
        Placement placement;
    };

    std::vector<std::vector<Vec3>> bodies; ///< Each has its corners three by three, in millimetres.
    std::vector<Instance> instances;       ///< There are none if the shape belongs to no product.
};

/// Tells whether the text has tessellated faces and no exact ones.
bool holdsOnlyTriangles(QByteArrayView plainText);

/// Returns the corners of all triangles, three by three, placed and in millimetres. Throws an Error.
std::vector<Mesh::Point> trianglesInStep(QByteArrayView plainText);

/// Returns the shapes that a file with exact faces has only as triangles. A tessellation that shows the same product
/// as exact faces do is not among them. Throws an Error.
std::vector<TessellatedShape> shapesWithoutExactFaces(QByteArrayView plainText);

/// Returns the corners of all instances of the shapes.
std::vector<Mesh::Point> placedCorners(const std::vector<TessellatedShape>& shapes);

} // namespace cognate
