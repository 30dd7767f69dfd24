#pragma once

#include "core/picture/camera.h"
#include "core/picture/image.h"

namespace cognate {

/// One colour for each file face.
using FaceColours = std::vector<Colour>;

/// The neutral body colour, with some file faces highlighted.
FaceColours highlighting(const Mesh& mesh, const Indices& faces);

/// The file's own colours, made light enough for edges to show, and the neutral one where it has none.
FaceColours ownColours(const Mesh& mesh);

/// Draws a shaded picture with edges on a transparent background, in software: it needs no display and any thread may
/// call it.
Image render(const Mesh& mesh, const FaceColours& colours, const Camera& camera, int width, int height);

/// The file face seen at each covered pixel of a square picture.
Indices visibleFaces(const Mesh& mesh, const Camera& camera, int side);

} // namespace cognate
