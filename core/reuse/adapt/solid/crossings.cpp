#include "core/reuse/adapt/solid/crossings.h"

#include "core/model/model.h"

#include <BRepAlgoAPI_Check.hxx>
#include <BRep_Builder.hxx>
#include <TopExp.hxx>
#include <TopoDS_Compound.hxx>

#include <set>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// Millimetres within which a border counts as straight.
constexpr double straightBorder = 1e-6;
/// Samples lie at most 15° of arc apart, so a border strays from a chord by a thirtieth of it. This rounds that up.
constexpr double sagittaShare = 0.04;
/// How far a face may bulge between its samples: as a share of its size if it is freeform, and of its radius if it is a
/// sphere or a torus.
constexpr double freeformBulge = 0.1;
constexpr double roundBulge = 0.3;
/// A shorter vector has no reliable direction along which to separate faces.
constexpr double shortestSeparator = 1e-6;
/// Millimetres within which two translations count as the same.
constexpr double sameShift = 1e-4;

/// A face that lies within `margin` of the convex hull of its samples.
struct Hull {
    const Face* face = nullptr;
    double margin = 0;
    Spans box;
    std::optional<Vec3> shift; ///< Set if the face has moved rigidly.

    [[nodiscard]] Interval along(const Vec3& direction) const
    {
        Interval span;
        for (const Sample& sample : face->samples)
            span.add(dot(sample.point, direction));
        // A flat border cannot bulge out of its plane.
        const double bulge =
            face->surface.isPlane() ? margin * norm(cross(direction, face->surface.axis.direction)) : margin;
        return {span.low - bulge, span.high + bulge};
    }
};

/// For each face, how far it may lie outside the convex hull of its samples.
std::vector<double> marginsOf(const FaceGraph& graph)
{
    std::vector<double> margins(graph.faces.size());
    for (const Join& join : graph.joins) {
        const Axis chord{join.points.front(), unit(join.points.back() - join.points.front())};
        if (allOf(join.points, [&](const Vec3& point) { return chord.distanceTo(point) < straightBorder; }))
            continue;
        for (size_t step = 1; step < join.points.size(); ++step)
            for (const Join::Side& side : join.sides)
                margins[side.face] =
                    std::max(margins[side.face], sagittaShare * distance(join.points[step - 1], join.points[step]));
    }
    for (const int face : indicesOf(margins)) {
        const Surface& surface = graph.faces[face].surface;
        if (surface.kind == SurfaceKind::Freeform)
            margins[face] += freeformBulge * graph.size({face});
        else if (surface.kind >= SurfaceKind::Sphere)
            margins[face] += roundBulge * surface.radius;
    }
    return margins;
}

/// Whether one lies wholly within the other's cylinder or cone, as a bolt hole does in a rim.
bool isEnclosed(const Hull& inner, const Hull& outer)
{
    const Surface& around = outer.face->surface;
    const auto isInside = [&](const Sample& sample) {
        return around.heightOf(sample.point) * (around.hollow ? -1 : 1) < -inner.margin - tolerance::length;
    };
    return (around.isCylinder() || around.isCone()) && allOf(inner.face->samples, isInside);
}

/// Whether all of `inner` is nearer to the axis of a round face than any of that face is.
bool isWithinRing(const Hull& inner, const Hull& ring)
{
    if (!ring.face->surface.hasAxis())
        return false;
    const Axis& axis = ring.face->surface.axis;
    double reach = 0;
    for (const Sample& sample : inner.face->samples)
        reach = std::max(reach, axis.distanceTo(sample.point) + inner.margin);
    return allOf(ring.face->samples,
                 [&](const Sample& sample) { return axis.distanceTo(sample.point) - ring.margin > reach; });
}

bool arePlainlyApart(const Hull& a, const Hull& b)
{
    const Vec3 u = a.face->surface.axis.direction;
    const Vec3 v = b.face->surface.axis.direction;
    const Vec3 offset = b.face->centroid - a.face->centroid;
    const std::array directions{u,
                                v,
                                cross(u, v),
                                across(offset, u),
                                across(offset, v),
                                a.face->surface.axis.radialTo(b.face->centroid),
                                b.face->surface.axis.radialTo(a.face->centroid)};
    return anyOf(directions,
                 [&](const Vec3& direction) {
                     return norm(direction) > shortestSeparator &&
                            a.along(unit(direction)).overlap(b.along(unit(direction))) < -tolerance::length;
                 }) ||
           isEnclosed(a, b) || isEnclosed(b, a) || isWithinRing(a, b) || isWithinRing(b, a);
}

} // namespace

std::set<Indices> interferences(const TopoDS_Shape& solid, const Indices& fileFaces)
{
    const TopTools_IndexedMapOfShape faces = fileFacesOf(solid);
    TopoDS_Compound some;
    const BRep_Builder builder;
    builder.MakeCompound(some);
    for (const int face : fileFaces)
        builder.Add(some, faces(face + 1));

    const auto ownerOf = [&](const TopoDS_Shape& piece) {
        return *std::find_if(fileFaces.begin(), std::prev(fileFaces.end()), [&](int face) {
            TopTools_IndexedMapOfShape pieces;
            TopExp::MapShapes(faces(face + 1), pieces);
            return pieces.Contains(piece);
        });
    };
    std::set<Indices> found;
    for (BRepAlgoAPI_Check check(some, false, true); const BOPAlgo_CheckResult& result : check.Result()) {
        Indices owners;
        for (const TopoDS_Shape& piece : result.GetFaultyShapes1())
            owners.push_back(ownerOf(piece));
        if (result.GetCheckStatus() == BOPAlgo_SelfIntersect || result.GetCheckStatus() == BOPAlgo_OperationAborted)
            found.insert(owners.empty() ? Indices{fileFaces.front()} : sortedUnique(owners));
    }
    return found;
}

Indices crossingFaces(const TopoDS_Shape& original, const TopoDS_Shape& resized, const FaceGraph& resizedGraph,
                      const PartLayout& part, const Wireframe& wireframe, const Motion& motion)
{
    const std::vector<double> margins = marginsOf(resizedGraph);
    const auto hulls = mapped(indicesOf(part.graph.faces), [&](int face) {
        const int now = resizedGraph.fileFaces[part.tree.piecesOfFace[face].front()].merged;
        Hull hull{&resizedGraph.faces[now], margins[now]};
        hull.box = {hull.along(part.frame[0]), hull.along(part.frame[1]), hull.along(part.frame[2])};
        const Indices points = wireframe.pointsOfFace(face);
        if (allOf(points,
                  [&](int point) { return distance(motion.points[point], motion.points[points.front()]) < sameShift; }))
            hull.shift = motion.points[points.front()];
        return hull;
    });
    // Neighbours meet along their edges, and are not tested. If they crossed elsewhere, an edge of one would pierce the
    // other, and so would the second face at that edge, which is tested.
    std::set<std::pair<int, int>> neighbours;
    for (const Wireframe::Point& point : wireframe.points)
        for (const int a : point.faces)
            for (const int b : point.faces)
                neighbours.emplace(a, b);

    // OpenCASCADE tests every pair among the faces that it is given, and two flanks of a thread can take it a minute.
    // So only the plain faces are tested all at once, and a freeform face is tested with one suspect at a time.
    std::vector<Indices> batches(1);
    for (int a = 0; a < sizeOf(hulls); ++a)
        for (int b = 0; b < a; ++b) {
            const auto overlaps = [&](int axis) {
                return hulls[a].box.at(axis).overlap(hulls[b].box.at(axis)) > -tolerance::length;
            };
            if (!allOf(std::array{0, 1, 2}, overlaps) || neighbours.contains({a, b}) ||
                (hulls[a].shift && hulls[b].shift && distance(*hulls[a].shift, *hulls[b].shift) < sameShift) ||
                arePlainlyApart(hulls[a], hulls[b]))
                continue;
            const bool arePlain =
                part.surfaceAt(a).kind != SurfaceKind::Freeform && part.surfaceAt(b).kind != SurfaceKind::Freeform;
            append(arePlain ? batches.front() : batches.emplace_back(), part.fileFacesOf({a, b}));
        }
    for (const Indices& batch : filtered(batches, [](const Indices& one) { return !one.empty(); })) {
        const Indices suspects = sortedUnique(batch);
        const std::set<Indices> now = interferences(resized, suspects);
        const std::set<Indices> before = now.empty() ? now : interferences(original, suspects);
        for (const Indices& pair : now)
            if (!before.contains(pair))
                return pair;
    }
    return {};
}

} // namespace cognate
