#pragma once

#include "core/reuse/adapt/solid/wireframe.h"

#include <Geom2d_Curve.hxx>
#include <Geom_Curve.hxx>
#include <Geom_Surface.hxx>

namespace cognate {

template <class Curve>
struct Arc {
    Handle(Curve) curve; ///< Null if there is none.
    double first = 0;
    double last = 0;

    [[nodiscard]] auto at(double share) const { return curve->Value(std::lerp(first, last, share)); }
};

/// An edge's new curve through its moved `points` and on its moved `surfaces`: a line, a circle or an ellipse where one
/// fits within `slack`, or else a B-spline. There is none if the edge would turn over.
Arc<Geom_Curve> curveThrough(const Wireframe::Edge& edge, const Arc<Geom_Curve>& old, const std::vector<Vec3>& points,
                             const std::array<Surface, 2>& surfaces, double slack);

/// The p-curve of an arc on a surface, with the arc's range, in the same period as `old` was on the old surface.
Handle(Geom2d_Curve)
    curveOnSurface(const Arc<Geom_Curve>& arc, const Geom_Surface& surface, const Arc<Geom2d_Curve>& old);

} // namespace cognate
