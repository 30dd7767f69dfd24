#include "core/model/surface_of_face.h"

#include "core/base/collections.h"
#include "core/model/occ.h"
#include "core/model/surface_fit.h"

#include <BRepLProp_SLProps.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <gp_Cone.hxx>
#include <gp_Cylinder.hxx>
#include <gp_Pln.hxx>
#include <gp_Sphere.hxx>
#include <gp_Torus.hxx>

namespace cognate {
namespace {

/// This radius, in millimetres, stands for "not curved".
constexpr double flatRadius = 1e9;
/// This is the curvature of flatRadius.
constexpr double flatCurvature = 1e-9;
/// A freeform face is concave only above this curvature, per millimetre, so that noise on a flat one does not decide.
constexpr double leastHollowCurvature = 1e-7;
/// A surface is fitted to a square grid with this many samples a side. Chosen by trial.
constexpr int fitGridSide = 7;
/// The inside of a doubly curved face is sampled on a square grid with this many samples a side.
constexpr int bulgeGridSide = 3;

Axis toAxis(const gp_Ax1& axis)
{
    return {toVec3(axis.Location()), toVec3(axis.Direction())};
}

} // namespace

SurfaceOfFace::SurfaceOfFace(const TopoDS_Face& face, const Vec3& centroid)
    : m_face(face), m_adaptor(face), m_surface(storedSurface())
{
    if (m_surface.kind == SurfaceKind::Freeform) {
        m_surface = fittedSurface();
    } else if (const Sample middle = sampleAt(grid(1).front());
               dot(m_surface.normalAt(middle.point), middle.normal) < 0) {
        if (m_surface.isPlane())
            m_surface.axis.direction = -m_surface.axis.direction;
        else
            m_surface.hollow = true;
    }

    Axis& axis = m_surface.axis;
    if (m_surface.isPlane())
        axis.origin = centroid - axis.direction * axis.heightOf(centroid);
    else if (m_surface.isCylinder())
        axis.origin = axis.at(axis.heightOf(centroid));
}

Sample SurfaceOfFace::sampleAt(const gp_Pnt2d& uv) const
{
    gp_Pnt point;
    gp_Vec alongU;
    gp_Vec alongV;
    m_adaptor.D1(uv.X(), uv.Y(), point, alongU, alongV);
    const bool flipped = (m_face.Orientation() == TopAbs_REVERSED) != m_adaptor.Trsf().IsNegative();
    return {toVec3(point), unit(toVec3(alongU.Crossed(alongV))) * (flipped ? -1 : 1)};
}

std::vector<Sample> SurfaceOfFace::bulgeSamples() const
{
    if (m_surface.isCone()) {
        const Vec3 apex = m_surface.axis.origin;
        for (const double v : {m_adaptor.FirstVParameter(), m_adaptor.LastVParameter()})
            if (distance(sampleAt({m_adaptor.FirstUParameter(), v}).point, apex) <= tolerance::length)
                return {{apex, m_surface.normalAt(apex)}};
    }
    if (m_surface.isPlane() || m_surface.isCylinder() || m_surface.isCone())
        return {};
    const BRepTopAdaptor_FClass2d classifier(m_face, Precision::PConfusion());
    const auto inside =
        filtered(grid(bulgeGridSide), [&](const gp_Pnt2d& uv) { return classifier.Perform(uv) == TopAbs_IN; });
    return mapped(inside, [&](const gp_Pnt2d& uv) { return sampleAt(uv); });
}

std::vector<gp_Pnt2d> SurfaceOfFace::grid(int side) const
{
    std::vector<gp_Pnt2d> points;
    for (int u = 0; u < side; ++u)
        for (int v = 0; v < side; ++v)
            points.emplace_back(std::lerp(m_adaptor.FirstUParameter(), m_adaptor.LastUParameter(), (u + 0.5) / side),
                                std::lerp(m_adaptor.FirstVParameter(), m_adaptor.LastVParameter(), (v + 0.5) / side));
    return points;
}

Surface SurfaceOfFace::storedSurface() const
{
    switch (m_adaptor.GetType()) {
    case GeomAbs_Plane: return {.kind = SurfaceKind::Plane, .axis = toAxis(m_adaptor.Plane().Axis())};
    case GeomAbs_Cylinder: {
        const gp_Cylinder cylinder = m_adaptor.Cylinder();
        return {.kind = SurfaceKind::Cylinder, .axis = toAxis(cylinder.Axis()), .radius = cylinder.Radius()};
    }
    case GeomAbs_Cone: {
        const gp_Cone cone = m_adaptor.Cone();
        Axis axis{toVec3(cone.Apex()), toVec3(cone.Axis().Direction())};
        if (axis.heightOf(sampleAt(grid(1).front()).point) < 0)
            axis.direction = -axis.direction;
        return {.kind = SurfaceKind::Cone, .axis = axis, .halfAngle = std::abs(cone.SemiAngle())};
    }
    case GeomAbs_Sphere: {
        const gp_Sphere sphere = m_adaptor.Sphere();
        return {.kind = SurfaceKind::Sphere, .axis = toAxis(sphere.Position().Axis()), .radius = sphere.Radius()};
    }
    case GeomAbs_Torus: {
        const gp_Torus torus = m_adaptor.Torus();
        Surface surface{.kind = SurfaceKind::Torus,
                        .axis = toAxis(torus.Axis()),
                        .radius = torus.MinorRadius(),
                        .majorRadius = torus.MajorRadius()};
        // The inner, lemon-shaped sheet of a self-crossing torus has its tube's centre on the far side of the axis.
        if (std::abs(surface.heightOf(sampleAt(grid(1).front()).point)) > tolerance::length)
            surface.majorRadius = -surface.majorRadius;
        return surface;
    }
    default: return {};
    }
}

Surface SurfaceOfFace::fittedSurface() const
{
    const auto samples = mapped(grid(fitGridSide), [&](const gp_Pnt2d& uv) { return sampleAt(uv); });
    if (const auto fit = fitAnalyticSurface(filtered(samples, [](const Sample& s) { return norm(s.normal) > 0; })))
        return *fit;

    Surface freeform{.radius = flatRadius};
    const gp_Pnt2d middle = grid(1).front();
    BRepLProp_SLProps local(m_adaptor, middle.X(), middle.Y(), 2, Precision::Confusion());
    if (local.IsCurvatureDefined()) {
        const double tightest =
            maxBy(std::array{local.MinCurvature(), local.MaxCurvature()}, [](double k) { return std::abs(k); });
        freeform.radius = 1 / std::max(std::abs(tightest), flatCurvature);
        freeform.hollow = tightest * dot(toVec3(local.Normal()), sampleAt(middle).normal) > leastHollowCurvature;
    }
    return freeform;
}

} // namespace cognate
