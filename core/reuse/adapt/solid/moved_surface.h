#pragma once

#include "core/reuse/adapt/solid/wireframe.h"

#include <Geom_Surface.hxx>
#include <TopoDS_Face.hxx>

namespace cognate {

/// The direction in which a freeform face is a plain extrusion, or zero.
Vec3 rulingOf(const TopoDS_Face& face);

/// The face's surface after a motion, with the same kind and the same parameters. An extrusion is made longer by
/// `reach` at both ends.
Handle(Geom_Surface)
    movedSurface(const TopoDS_Face& face, const Surface& surface, const Motion::OfFace& motion, double reach);

/// The parameters of the surface's point that is nearest to `point`, found from `near`. Starting from the old ones
/// keeps them in the old period, and on the right side of a seam.
gp_Pnt2d parametersOn(const Geom_Surface& surface, const Vec3& point, gp_Pnt2d near);

} // namespace cognate
