#pragma once

#include "core/picture/camera.h"
#include "core/picture/image.h"

namespace cognate {

/// One colour for each file face.
using FaceColours = std::vector<Colour>;

/// The neutral body colour, with some file faces highlighted.
FaceColours highlighting(const Mesh& mesh, const Indices& faces);

/// The file's own colours, softened so that edges and outlines show on any background, and the neutral one where it has
/// none.
FaceColours ownColours(const Mesh& mesh);

/// Draws a shaded picture with edges on a transparent background, in software: it needs no display and any thread may
/// call it.
Image render(const Mesh& mesh, const FaceColours& colours, const Camera& camera, int width, int height);

/// Draws some faces highlighted, close up: see closeUpCamera(). If they lie in one part of an assembly, it draws that
/// part alone, because others could hide them. Faces that the part itself hides show through it.
Image renderCloseUp(const Mesh& mesh, const Indices& faces, const Vec3& approach, int repeats, int width, int height);

/// The file face seen at each covered pixel of a square picture.
Indices visibleFaces(const Mesh& mesh, const Camera& camera, int side);

} // namespace cognate
