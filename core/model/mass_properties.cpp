// The divergence theorem turns the volume into an integral over the faces, and Green's theorem turns each of those into
// one along the face's border in its parameter plane. Both levels use Gauss quadrature, piece by piece between the
// knots of splines. BRepGProp integrates across the knots, which leaves a spline cylinder 0.06% short.
//
// For faces that enclose a space, the integral of x times the normal's x is the volume, as are those of y and z, and
// the mixed ones and that of the normal alone are 0. How far they are from that tells how far the volume can be
// trusted. Faces that cross each other still enclose a space in this sense, and pass unnoticed.

#include "core/model/mass_properties.h"

#include "core/base/collections.h"
#include "core/model/occ.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <math.hxx>
#include <math_Vector.hxx>

namespace cognate {
namespace {

/// This many Gauss points integrate a quarter of a circle to about nine digits.
constexpr int highestGaussOrder = 8;
/// Two points are exact along a straight line.
constexpr int linearGaussOrder = 2;
/// Where there are many pieces each is nearly straight, so that they can share about this many points.
constexpr int gaussPointsPerRange = 96;
constexpr int lowestCurvedGaussOrder = 3;
/// A range has no more pieces than this, which bounds the time for a huge spline or a damaged range.
constexpr int mostGaussPieces = 2000;

/// The parameters within a range at which a curve, or a surface in one direction, is cut into smooth pieces.
struct Subdivision {
    std::vector<double> cuts; ///< They are in ascending order.
    bool isLinear = false;

    [[nodiscard]] int gaussOrder() const
    {
        return isLinear
                   ? linearGaussOrder
                   : std::clamp(gaussPointsPerRange / (sizeOf(cuts) + 1), lowestCurvedGaussOrder, highestGaussOrder);
    }
};

/// Repeats the knots with a period, unless that is 0, and keeps those within the range.
Subdivision cutsAt(const std::vector<double>& knots, double period, const Interval& range)
{
    Subdivision division;
    const double firstTurn = period > 0 ? std::floor((range.low - knots.front()) / period) : 0;
    for (int turn = 0; turn < (period > 0 ? mostGaussPieces : 1) && sizeOf(division.cuts) < mostGaussPieces; ++turn)
        for (const double knot : knots) {
            const double cut = knot + (firstTurn + turn) * period;
            if (cut >= range.high)
                return division;
            if (cut > (division.cuts.empty() ? range.low : division.cuts.back()))
                division.cuts.push_back(cut);
        }
    return division;
}

Subdivision splineCuts(const TColStd_Array1OfReal& knots, bool isPeriodic, const Interval& range)
{
    return cutsAt({knots.begin(), knots.end()}, isPeriodic ? knots.Last() - knots.First() : 0, range);
}

Subdivision quarterTurns(const Interval& range)
{
    return cutsAt({0}, pi / 2, range);
}

Subdivision evenCuts(const Interval& range)
{
    constexpr int pieces = 8;
    return cutsAt({range.low}, range.length() / pieces, range);
}

/// It takes a curve in space or in a parameter plane.
template <class Curve>
Subdivision curveCuts(const Curve& curve, const Interval& range)
{
    switch (curve.GetType()) {
    case GeomAbs_Line: return {.isLinear = true};
    case GeomAbs_Circle:
    case GeomAbs_Ellipse: return quarterTurns(range);
    case GeomAbs_BSplineCurve: return splineCuts(curve.BSpline()->Knots(), curve.BSpline()->IsPeriodic(), range);
    default: return evenCuts(range);
    }
}

/// Returns the subdivisions along u and along v.
std::array<Subdivision, 2> surfaceCuts(const Adaptor3d_Surface& surface, const Interval& u, const Interval& v)
{
    const Subdivision linear{.isLinear = true};
    switch (surface.GetType()) {
    case GeomAbs_Plane: return {linear, linear};
    case GeomAbs_Cylinder:
    case GeomAbs_Cone: return {quarterTurns(u), linear};
    case GeomAbs_Sphere:
    case GeomAbs_Torus: return {quarterTurns(u), quarterTurns(v)};
    case GeomAbs_SurfaceOfExtrusion: return {curveCuts(*surface.BasisCurve(), u), linear};
    case GeomAbs_SurfaceOfRevolution: return {quarterTurns(u), curveCuts(*surface.BasisCurve(), v)};
    case GeomAbs_OffsetSurface: return surfaceCuts(*surface.BasisSurface(), u, v);
    case GeomAbs_BSplineSurface: {
        const Handle(Geom_BSplineSurface) spline = surface.BSpline();
        return {splineCuts(spline->UKnots(), spline->IsUPeriodic(), u),
                splineCuts(spline->VKnots(), spline->IsVPeriodic(), v)};
    }
    default: return {evenCuts(u), evenCuts(v)};
    }
}

/// Calls `take` with the position and the weight of each Gauss point from `from` to `to`.
template <class Take>
void forGaussPoints(double from, double to, const std::vector<double>& cuts, int order, Take take)
{
    static const auto rules = [] {
        std::array<std::vector<std::pair<double, double>>, highestGaussOrder + 1> all;
        for (int count = 1; count <= highestGaussOrder; ++count) {
            math_Vector points(1, count);
            math_Vector weights(1, count);
            math::OrderedGaussPointsAndWeights(count, points, weights);
            for (int point = 1; point <= count; ++point)
                all.at(count).emplace_back(points(point), weights(point));
        }
        return all;
    }();
    const auto piece = [&](double end) {
        for (const auto& [point, weight] : rules.at(order))
            take((from + end) / 2 + point * (end - from) / 2, weight * (end - from) / 2);
        from = end;
    };
    for (auto cut = std::upper_bound(cuts.begin(), cuts.end(), from); cut != cuts.end() && *cut < to; ++cut)
        piece(*cut);
    piece(to);
}

/// Integrals over faces, in which p is a point relative to some origin and n is the outward unit normal.
struct SurfaceIntegrals {
    double area = 0;
    Vec3 normal;                ///< This is the integral of n.
    std::array<Vec3, 3> moment; ///< These are the integrals of n times each coordinate of p.
    Vec3 coneMoment;            ///< This is the integral of p times (p · n).
};

/// Adds one face to the integrals.
class FaceIntegrator {
public:
    FaceIntegrator(const TopoDS_Face& face, const Vec3& origin, SurfaceIntegrals& sums)
        : m_face(TopoDS::Face(face.Oriented(TopAbs_FORWARD))), m_surface(m_face, false), m_origin(origin), m_sums(sums),
          m_side(face.Orientation() == TopAbs_FORWARD    ? 1
                 : face.Orientation() == TopAbs_REVERSED ? -1
                                                         : 0)
    {
    }

    void integrate()
    {
        const std::vector<Coedge> border = borderOfFace();
        if (m_face.NbChildren() == 0) {
            m_u = {m_surface.FirstUParameter(), m_surface.LastUParameter()};
            m_v = {m_surface.FirstVParameter(), m_surface.LastVParameter()};
        }
        if (m_u.isEmpty() || Precision::IsInfinite(m_u.length() + m_v.length()))
            return;
        m_cuts = surfaceCuts(m_surface.Surface(), m_u, m_v);
        if (border.empty())
            forGaussPoints(m_v.low, m_v.high, m_cuts[1].cuts, m_cuts[1].gaussOrder(), [&](double v, double weight) {
                addStrip({m_u.high, v}, weight);
            });
        for (const Coedge& coedge : border)
            addCoedge(coedge);
        m_sums.area += std::abs(m_area);
    }

private:
    struct Coedge {
        Geom2dAdaptor_Curve curve;
        Subdivision division;
        double direction = 1;
    };

    /// It also finds the ranges of u and v.
    std::vector<Coedge> borderOfFace()
    {
        std::vector<Coedge> border;
        for (TopExp_Explorer edge(m_face, TopAbs_EDGE); edge.More(); edge.Next()) {
            Interval range;
            const auto curve = BRep_Tool::CurveOnSurface(TopoDS::Edge(edge.Current()), m_face, range.low, range.high);
            const TopAbs_Orientation way = edge.Current().Orientation();
            if (!curve || range.isEmpty() || (way != TopAbs_FORWARD && way != TopAbs_REVERSED))
                continue;
            Coedge& coedge = border.emplace_back();
            coedge.curve.Load(curve, range.low, range.high);
            coedge.division = curveCuts(coedge.curve, range);
            coedge.direction = way == TopAbs_FORWARD ? 1 : -1;
            const auto cover = [&](double t, double /*weight*/ = 0) {
                const gp_Pnt2d point = coedge.curve.Value(t);
                m_u.add(point.X());
                m_v.add(point.Y());
            };
            cover(range.low);
            cover(range.high);
            forGaussPoints(range.low, range.high, coedge.division.cuts, 1, cover);
        }
        return border;
    }

    /// Returns the curve's own cuts, and those at which it crosses the cuts of the surface.
    [[nodiscard]] Subdivision divisionOnSurface(const Coedge& coedge) const
    {
        constexpr int halvings = 24; // A cut that is off by a share s costs about s² of the piece's integral.
        Subdivision division{coedge.division.cuts,
                             coedge.division.isLinear && m_cuts[0].isLinear && m_cuts[1].isLinear};
        std::vector<double> ends{coedge.curve.FirstParameter()};
        append(ends, coedge.division.cuts);
        ends.push_back(coedge.curve.LastParameter());
        for (const int axis : {0, 1}) {
            const std::vector<double>& cuts = m_cuts.at(axis).cuts;
            const auto at = [&](double t) { return coedge.curve.Value(t).Coord(axis + 1); };
            for (size_t end = 1; end < ends.size() && !cuts.empty(); ++end) {
                const auto [low, high] =
                    std::minmax({std::pair{at(ends[end - 1]), ends[end - 1]}, {at(ends[end]), ends[end]}});
                for (auto cut = std::upper_bound(cuts.begin(), cuts.end(), low.first);
                     cut != cuts.end() && *cut < high.first; ++cut) {
                    double below = low.second;
                    double above = high.second;
                    for (int halving = 0; halving < halvings; ++halving)
                        (at((below + above) / 2) < *cut ? below : above) = (below + above) / 2;
                    division.cuts.push_back((below + above) / 2);
                }
            }
        }
        std::sort(division.cuts.begin(), division.cuts.end());
        return division;
    }

    void addCoedge(const Coedge& coedge)
    {
        const Subdivision division = divisionOnSurface(coedge);
        forGaussPoints(coedge.curve.FirstParameter(), coedge.curve.LastParameter(), division.cuts,
                       division.gaussOrder(), [&](double t, double weight) {
                           gp_Pnt2d point;
                           gp_Vec2d tangent;
                           coedge.curve.D1(t, point, tangent);
                           addStrip(point, weight * coedge.direction * tangent.Y());
                       });
    }

    /// Adds the strip of the parameter plane that runs along u up to a point, and has a signed width in v.
    void addStrip(const gp_Pnt2d& end, double width)
    {
        constexpr double negligibleShare = 1e-12; // Most edges of a spline's natural border sweep nothing.
        if (std::abs(width * (end.X() - m_u.low)) <= negligibleShare * m_u.length() * m_v.length())
            return;
        forGaussPoints(m_u.low, end.X(), m_cuts[0].cuts, m_cuts[0].gaussOrder(), [&](double u, double weight) {
            gp_Pnt point;
            gp_Vec alongU;
            gp_Vec alongV;
            m_surface.D1(u, end.Y(), point, alongU, alongV);
            const Vec3 element = toVec3(alongU.Crossed(alongV));
            const Vec3 normal = element * (weight * width * m_side);
            const Vec3 p = toVec3(point) - m_origin;
            m_area += norm(element) * weight * width;
            m_sums.normal += normal;
            m_sums.moment[0] += normal * p.x;
            m_sums.moment[1] += normal * p.y;
            m_sums.moment[2] += normal * p.z;
            m_sums.coneMoment += p * dot(p, normal);
        });
    }

    TopoDS_Face m_face;
    BRepAdaptor_Surface m_surface;
    Vec3 m_origin;
    SurfaceIntegrals& m_sums;
    int m_side; ///< It is 0 for a face inside a solid, which bounds nothing.
    Interval m_u;
    Interval m_v;
    std::array<Subdivision, 2> m_cuts;
    double m_area = 0;
};

} // namespace

MassProperties massPropertiesOf(const TopoDS_Shape& shape)
{
    // An origin amid the shape keeps rounding, and the effect of any gap, small.
    std::vector<Vec3> vertices;
    Vec3 origin;
    for (TopExp_Explorer vertex(shape, TopAbs_VERTEX); vertex.More(); vertex.Next())
        origin += vertices.emplace_back(toVec3(BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current()))));
    origin = origin / std::max(sizeOf(vertices), 1);

    SurfaceIntegrals sums;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
        FaceIntegrator(TopoDS::Face(face.Current()), origin, sums).integrate();

    const auto& [x, y, z] = sums.moment;
    const double volume = (x.x + y.y + z.z) / 3;
    const double reach = std::sqrt(sumOf(vertices, [&](const Vec3& v) { return dot(v - origin, v - origin); }) /
                                   std::max(sizeOf(vertices), 1));
    return {.area = sums.area,
            .volume = volume,
            .centroid = volume == 0 ? origin : origin + sums.coneMoment / (4 * volume),
            .volumeDoubt = std::max({distance(x, {volume, 0, 0}), distance(y, {0, volume, 0}),
                                     distance(z, {0, 0, volume}), norm(sums.normal) * reach / 3})};
}

} // namespace cognate
