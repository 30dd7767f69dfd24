#pragma once

#include "core/model/mesh.h"

namespace cognate {

/// A parallel projection.
struct Camera {
    Vec3 towardEye;
    Vec3 up;
    Vec3 centre;
    double width = 1; ///< The width and height that must be in view, in millimetres.
    double height = 1;
    Vec3 vertical; ///< The axis that points up in the model's file, or zero if that is not known.

    [[nodiscard]] Vec3 right() const { return cross(up, towardEye); }
};

/// Shows the whole model from a corner of its own frame, whatever its pose in the file, on the side with more detail.
/// If it is known which way is `up`, it shows the model upright and from above.
Camera overviewCamera(const Mesh& mesh, const Vec3& up = {});

/// Shows some file faces with a little of their surroundings, from the side on which most of them can be seen.
/// `approach` is the direction that they open toward, or zero. If the faces are several `repeats` of one thing, it
/// shows one of them.
Camera closeUpCamera(const Mesh& mesh, const Indices& faces, const Vec3& approach, int repeats = 1);

} // namespace cognate
