#pragma once

#include "core/base/vec3.h"

#include <TopoDS_Shape.hxx>

namespace cognate {

struct MassProperties {
    double area = 0;
    double volume = 0; ///< It is negative for a solid that is inside out.
    Vec3 centroid;     ///< This is the centre of the volume.
    /// By about this much the volume depends on how it is measured. It is near 0 if the faces enclose a space.
    double volumeDoubt = 0;
};

/// Integrates over the faces of a solid, or of any shape if only its area is wanted.
MassProperties massPropertiesOf(const TopoDS_Shape& shape);

} // namespace cognate
