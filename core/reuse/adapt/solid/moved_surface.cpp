#include "core/reuse/adapt/solid/moved_surface.h"

#include "core/base/error.h"
#include "core/model/occ.h"

#include <QCoreApplication>

#include <BRep_Tool.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Plane.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_SurfaceOfLinearExtrusion.hxx>
#include <Geom_ToroidalSurface.hxx>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// A B-spline is an extrusion if its two rows of poles differ by one vector within this many millimetres, and their
/// weights agree this closely.
constexpr double sameSweep = 1e-6;
constexpr double sameWeight = 1e-9;
/// The damping of Newton's method, relative to the squared derivatives.
constexpr double poleDamping = 1e-9;
/// The longest step of an angular parameter in radians, which keeps it from jumping to another period.
constexpr double longestAngleStep = 0.5;
/// Newton's method stops at a step of this many millimetres.
constexpr double convergedFoot = 1e-10;

/// Returns a copy in the file's coordinates, which the caller may change.
Handle(Geom_Surface) untrimmedSurfaceOf(const TopoDS_Face& face)
{
    Handle(Geom_Surface) surface = BRep_Tool::Surface(face);
    while (const auto trimmed = Handle(Geom_RectangularTrimmedSurface)::DownCast(surface))
        surface = trimmed->BasisSurface();
    return Handle(Geom_Surface)::DownCast(surface->Copy());
}

/// The one vector from the first of two rows of poles to the second, or zero.
Vec3 sweepAlongV(const Geom_BSplineSurface& spline)
{
    if (spline.NbVPoles() != 2)
        return {};
    const auto sweepAt = [&](int u) { return toVec3(spline.Pole(u, 2)) - toVec3(spline.Pole(u, 1)); };
    for (int u = 1; u <= spline.NbUPoles(); ++u)
        if (distance(sweepAt(u), sweepAt(1)) > sameSweep ||
            std::abs(spline.Weight(u, 1) - spline.Weight(u, 2)) > sameWeight)
            return {};
    return sweepAt(1);
}

void lengthenAlongV(Geom_BSplineSurface& spline, double reach)
{
    const Vec3 sweep = sweepAlongV(spline);
    if (sweep == Vec3{})
        return;
    const double share = reach / norm(sweep);
    for (int u = 1; u <= spline.NbUPoles(); ++u) {
        spline.SetPole(u, 1, spline.Pole(u, 1).Translated(toVector(sweep * -share)));
        spline.SetPole(u, 2, spline.Pole(u, 2).Translated(toVector(sweep * share)));
    }
    const double more = share * (spline.VKnot(2) - spline.VKnot(1));
    spline.SetVKnot(1, spline.VKnot(1) - more);
    spline.SetVKnot(2, spline.VKnot(2) + more);
}

double positive(double radius)
{
    if (radius < tolerance::length)
        throw Error(QCoreApplication::translate("Resizing", "A round face would shrink to nothing."));
    return radius;
}

/// The cone's parameters stay near to the old ones. Their origin keeps its place along the axis if the new cone reaches
/// there, and otherwise its distance from the apex.
void reshapeCone(Geom_ConicalSurface& cone, const Surface& wanted)
{
    const Vec3 origin = toVec3(cone.Location());
    const double kept = wanted.axis.heightOf(origin);
    const double height = isSlenderCone(wanted) || std::abs(cone.SemiAngle()) < wanted.halfAngle / 2
                              ? std::max(kept, 0.0)
                              : cone.RefRadius() / std::tan(std::abs(cone.SemiAngle()));
    cone.SetSemiAngle(std::copysign(wanted.halfAngle, cone.SemiAngle()));
    cone.SetRadius(height * std::tan(wanted.halfAngle));
    cone.SetLocation(toPoint(wanted.axis.at(height)));
}

} // namespace

Vec3 rulingOf(const TopoDS_Face& face)
{
    const Handle(Geom_Surface) surface = untrimmedSurfaceOf(face);
    if (const auto extrusion = Handle(Geom_SurfaceOfLinearExtrusion)::DownCast(surface))
        return toVec3(extrusion->Direction());
    const auto spline = Handle(Geom_BSplineSurface)::DownCast(surface);
    if (!spline)
        return {};
    if (sweepAlongV(*spline) == Vec3{})
        spline->ExchangeUV();
    return unit(sweepAlongV(*spline));
}

Handle(Geom_Surface)
    movedSurface(const TopoDS_Face& face, const Surface& surface, const Motion::OfFace& motion, double reach)
{
    Handle(Geom_Surface) result = untrimmedSurfaceOf(face);
    if (surface.isPlane() && (motion.turned || !result->IsKind(STANDARD_TYPE(Geom_Plane)))) {
        const Axis plane = motion.turned.value_or(surface).axis;
        result = new Geom_Plane(toPoint(plane.origin),
                                toVector(face.Orientation() == TopAbs_REVERSED ? -plane.direction : plane.direction));
    } else if (const auto cone = Handle(Geom_ConicalSurface)::DownCast(result);
               cone && (motion.turned || motion.radius != 0)) {
        reshapeCone(*cone, moved(surface, {.radius = motion.radius, .turned = motion.turned}));
    } else if (const auto cylinder = Handle(Geom_CylindricalSurface)::DownCast(result)) {
        cylinder->SetRadius(positive(cylinder->Radius() + motion.radius));
    } else if (const auto sphere = Handle(Geom_SphericalSurface)::DownCast(result)) {
        sphere->SetRadius(positive(sphere->Radius() + motion.radius));
    } else if (const auto torus = Handle(Geom_ToroidalSurface)::DownCast(result);
               torus && (motion.radius != 0 || motion.majorRadius != 0)) {
        const double major =
            torus->MajorRadius() + (surface.majorRadius < 0 ? -motion.majorRadius : motion.majorRadius);
        result = new Geom_ToroidalSurface(torus->Position(), positive(major),
                                          positive(torus->MinorRadius() + motion.radius));
    } else if (const auto spline = Handle(Geom_BSplineSurface)::DownCast(result); spline && reach > 0) {
        for (int side = 0; side < 2; ++side) {
            lengthenAlongV(*spline, reach);
            spline->ExchangeUV();
        }
    }
    result->Translate(toVector(motion.shift));
    return result;
}

gp_Pnt2d parametersOn(const Geom_Surface& surface, const Vec3& point, gp_Pnt2d near)
{
    for (int round = 0; round < 20; ++round) {
        gp_Pnt at;
        gp_Vec alongU;
        gp_Vec alongV;
        surface.D1(near.X(), near.Y(), at, alongU, alongV);
        const gp_Vec miss(at, toPoint(point));
        // The damping leaves a parameter alone at a pole, where it has no effect.
        const double damping = poleDamping * (alongU.SquareMagnitude() + alongV.SquareMagnitude());
        const double uu = alongU.SquareMagnitude() + damping;
        const double vv = alongV.SquareMagnitude() + damping;
        const double uv = alongU.Dot(alongV);
        const gp_Vec2d step =
            gp_Vec2d(vv * miss.Dot(alongU) - uv * miss.Dot(alongV), uu * miss.Dot(alongV) - uv * miss.Dot(alongU)) /
            (uu * vv - uv * uv);
        const bool isAngle = surface.IsUPeriodic();
        near.Translate(isAngle ? gp_Vec2d(std::clamp(step.X(), -longestAngleStep, longestAngleStep), step.Y()) : step);
        if ((alongU * step.X() + alongV * step.Y()).Magnitude() < convergedFoot)
            break;
    }
    return near;
}

} // namespace cognate
