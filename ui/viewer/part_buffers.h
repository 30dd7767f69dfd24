#pragma once

#include "core/picture/renderer.h"

#include <Graphic3d_ArrayOfSegments.hxx>
#include <Graphic3d_ArrayOfTriangles.hxx>

namespace cognate::ui {

/// One part's triangles and edges as the graphics card takes them. They can be made on any thread.
struct PartBuffers {
    /// One array for each colour, so that the draw calls do not grow with the number of faces.
    std::vector<std::pair<Colour, Handle(Graphic3d_ArrayOfTriangles)>> faces;
    Handle(Graphic3d_ArrayOfSegments) edges;
};

/// Returns null if the faces have no triangles.
Handle(Graphic3d_ArrayOfTriangles) triangleArrayOf(const Mesh& mesh, const Indices& faces);

/// Returns the edges between a part's opaque faces, or null if it has none. Without colours all faces count as opaque.
Handle(Graphic3d_ArrayOfSegments) edgeArrayOf(const Mesh& mesh, const Mesh::Part& part, const FaceColours& colours);

} // namespace cognate::ui
