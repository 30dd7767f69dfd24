#include "core/reuse/adapt/solid/edge_curves.h"

#include "core/base/fault.h"
#include "core/base/least_squares.h"
#include "core/model/occ.h"
#include "core/reuse/adapt/solid/moved_surface.h"

#include <ElCLib.hxx>
#include <Geom2dAPI_Interpolate.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <Geom2d_Line.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Line.hxx>
#include <gce_MakeCirc.hxx>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// A line or a circle is degenerate if its length or radius is below this many millimetres.
constexpr double smallestCurve = 1e-6;
/// Radians by which an arc's end must follow its start, so that equal ends give a full turn.
constexpr double leastSweep = 1e-9;
/// An arc that would change its sweep by more than this has turned over.
constexpr double mostSweepChange = pi / 2;
/// The range of the cosine between a plane's normal and a cylinder's axis in which they meet in a usable ellipse.
constexpr double leastEllipseCosine = 0.01;
constexpr double mostEllipseCosine = 1 - 1e-12;
/// Millimetres within which OpenCASCADE takes two points for one. The tolerances of interpolation stay below it.
constexpr double coincidentPoints = 1e-7;
constexpr double splineTolerance = 1e-8;
constexpr double pcurveTolerance = 1e-12;
/// How far a p-curve may be from a line, in the surface's parameters, at stations that are uneven so as to catch a
/// symmetric wave.
constexpr double straightPcurve = 1e-7;
constexpr std::array pcurveStations{0.23, 0.5, 0.81};

using SpaceArc = Arc<Geom_Curve>;

std::vector<double> sharesOf(int steps)
{
    std::vector<double> shares;
    for (int step = 0; step <= steps; ++step)
        shares.push_back(static_cast<double>(step) / steps);
    return shares;
}

bool liesOn(const SpaceArc& arc, const std::array<Surface, 2>& surfaces, double slack, int steps = 7)
{
    return arc.curve && allOf(sharesOf(steps), [&](double share) {
               return allOf(surfaces, [&](const Surface& surface) {
                   return surface.kind == SurfaceKind::Freeform ||
                          std::abs(surface.heightOf(toVec3(arc.at(share)))) <= slack;
               });
           });
}

SpaceArc lineThrough(const std::vector<Vec3>& points)
{
    const Vec3 chord = points.back() - points.front();
    if (norm(chord) < smallestCurve)
        return {};
    return {new Geom_Line(toPoint(points.front()), toVector(chord)), 0, norm(chord)};
}

/// The arc of a closed conic from the first point to the last, which is a full turn if they are the same.
template <class Conic>
SpaceArc arcOf(const Conic& conic, const Handle(Geom_Curve) & curve, const std::vector<Vec3>& points)
{
    const double first = ElCLib::Parameter(conic, toPoint(points.front()));
    const double last = ElCLib::InPeriod(ElCLib::Parameter(conic, toPoint(points.back())), first + leastSweep,
                                         first + leastSweep + 2 * pi);
    return {curve, first, points.front() == points.back() ? first + 2 * pi : last};
}

SpaceArc circleThrough(const std::vector<Vec3>& points)
{
    const size_t last = points.size() - (points.front() == points.back() ? 2 : 1);
    const gce_MakeCirc made(toPoint(points.front()), toPoint(points[(last + 1) / 2]), toPoint(points[last]));
    if (!made.IsDone() || made.Value().Radius() < smallestCurve)
        return {};
    const Vec3 normal = cross(points[(last + 1) / 2] - points.front(), points[last] - points.front());
    const gp_Pnt centre = made.Value().Location();
    const gp_Circ circle(gp_Ax2(centre, toVector(unit(normal)), gp_Vec(centre, toPoint(points.front()))),
                         made.Value().Radius());
    SpaceArc arc = arcOf(circle, new Geom_Circle(circle), points);
    return {arc.curve, 0, arc.last - arc.first};
}

/// The ellipse in which a plane cuts a cylinder at a slant. There is none for other surfaces.
SpaceArc ellipseThrough(const std::vector<Vec3>& points, std::array<Surface, 2> surfaces)
{
    if (surfaces[1].isPlane())
        std::swap(surfaces[0], surfaces[1]);
    const auto& [plane, cylinder] = surfaces;
    const double slant = dot(plane.axis.direction, cylinder.axis.direction);
    if (!plane.isPlane() || !cylinder.isCylinder() || std::abs(slant) < leastEllipseCosine ||
        std::abs(slant) > mostEllipseCosine)
        return {};
    const Vec3 centre = cylinder.axis.at(-plane.heightOf(cylinder.axis.origin) / slant);
    const double turn = dot(cross(points[1] - points[0], points[2] - points[1]), plane.axis.direction);
    const Vec3 normal = plane.axis.direction * (turn < 0 ? -1 : 1);
    const gp_Elips ellipse(
        gp_Ax2(toPoint(centre), toVector(normal), toVector(unit(across(cylinder.axis.direction, normal)))),
        cylinder.radius / std::abs(slant), cylinder.radius);
    return arcOf(ellipse, new Geom_Ellipse(ellipse), points);
}

/// Moves samples of the old curve with the edge's points, projects them onto both surfaces, and interpolates them.
SpaceArc splineThrough(const SpaceArc& old, const std::vector<Vec3>& points, std::array<Surface, 2> surfaces, int steps)
{
    const auto shiftAt = [&](double share) {
        const double place = share * (sizeOf(points) - 1);
        const int before = std::min(static_cast<int>(place), sizeOf(points) - 2);
        const auto shiftOf = [&](int point) {
            return points[point] - toVec3(old.at(1.0 * point / (sizeOf(points) - 1)));
        };
        return shiftOf(before) * (1 - (place - before)) + shiftOf(before + 1) * (place - before);
    };
    const Handle(TColgp_HArray1OfPnt) through = new TColgp_HArray1OfPnt(1, steps + 1);
    const Handle(TColStd_HArray1OfReal) parameters = new TColStd_HArray1OfReal(1, steps + 1);
    for (int index = 1; const double share : sharesOf(steps)) {
        Vec3 point = toVec3(old.at(share)) + shiftAt(share);
        for (int round = 0; round < 6 && share > 0 && share < 1; ++round)
            point +=
                solveLeastSquares(mapped(surfaces, [&](const Surface& surface) { return surface.normalAt(point); }),
                                  mapped(surfaces, [&](const Surface& surface) { return -surface.heightOf(point); }));
        if (index > 1 && through->Value(index - 1).Distance(toPoint(point)) < coincidentPoints)
            return {};
        through->SetValue(index, toPoint(point));
        parameters->SetValue(index++, std::lerp(old.first, old.last, share));
    }
    GeomAPI_Interpolate spline(through, parameters, false, splineTolerance);
    spline.Perform();
    return spline.IsDone() ? SpaceArc{spline.Curve().get(), old.first, old.last} : SpaceArc{};
}

} // namespace

SpaceArc curveThrough(const Wireframe::Edge& edge, const SpaceArc& old, const std::vector<Vec3>& points,
                      const std::array<Surface, 2>& surfaces, double slack)
{
    COGNATE_REQUIRE(points.size() >= 2);
    if (edge.kind == Wireframe::Edge::Kind::Line) {
        const SpaceArc line = lineThrough(points);
        const bool forward = dot(points.back() - points.front(), toVec3(old.at(1)) - toVec3(old.at(0))) > 0;
        return forward && liesOn(line, surfaces, slack) ? line : SpaceArc{};
    }
    if (SpaceArc circle = circleThrough(points); liesOn(circle, surfaces, slack)) {
        gp_Circ whole = Handle(Geom_Circle)::DownCast(circle.curve)->Circ();
        if (edge.kind != Wireframe::Edge::Kind::Circle ||
            dot(toVec3(whole.Axis().Direction()), edge.circle.direction) > 0)
            return circle;
        // A vertex may have slid past a helper point. It has passed the other vertex only if the arc would jump round.
        whole.SetPosition(gp_Ax2(whole.Location(), whole.Axis().Direction().Reversed(), whole.XAxis().Direction()));
        const SpaceArc arc = arcOf(whole, new Geom_Circle(whole), points);
        const double sweep = arc.last - arc.first;
        return std::abs(sweep - (old.last - old.first)) < mostSweepChange ? SpaceArc{arc.curve, 0, sweep} : SpaceArc{};
    }
    if (SpaceArc ellipse = ellipseThrough(points, surfaces); liesOn(ellipse, surfaces, slack))
        return ellipse;
    if (anyOf(surfaces, [](const Surface& surface) { return surface.kind == SurfaceKind::Freeform; }))
        return {};
    for (const int steps : {24, 96})
        if (SpaceArc spline = splineThrough(old, points, surfaces, steps); liesOn(spline, surfaces, slack, 2 * steps))
            return spline;
    return {};
}

Handle(Geom2d_Curve) curveOnSurface(const SpaceArc& arc, const Geom_Surface& surface, const Arc<Geom2d_Curve>& old)
{
    const auto at = [&](double share) { return parametersOn(surface, toVec3(arc.at(share)), old.at(share)); };
    const gp_Pnt2d start = at(0);
    const gp_Vec2d chord(start, at(1));
    const double range = arc.last - arc.first;
    const bool straight = allOf(pcurveStations, [&](double share) {
        return at(share).Distance(start.Translated(chord * share)) < straightPcurve;
    });
    if (straight && std::abs(chord.Magnitude() - range) < straightPcurve)
        return new Geom2d_Line(start.Translated(chord * (-arc.first / range)), chord);

    const int steps = straight ? 1 : 64;
    const Handle(TColgp_HArray1OfPnt2d) through = new TColgp_HArray1OfPnt2d(1, steps + 1);
    const Handle(TColStd_HArray1OfReal) parameters = new TColStd_HArray1OfReal(1, steps + 1);
    for (int index = 1; const double share : sharesOf(steps)) {
        through->SetValue(index, at(share));
        parameters->SetValue(index++, std::lerp(arc.first, arc.last, share));
    }
    Geom2dAPI_Interpolate spline(through, parameters, false, pcurveTolerance);
    spline.Perform();
    return spline.Curve().get();
}

} // namespace cognate
