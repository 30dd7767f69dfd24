#include "core/reuse/adapt/solid/crossings.h"

#include "core/model/model.h"

#include <BOPAlgo_CheckerSI.hxx>
#include <BOPDS_DS.hxx>
#include <BOPDS_MapOfPair.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepExtrema_ShapeProximity.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>

#include <map>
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
/// Triangles follow a face within this share of the part's size, which is well below the thickness of most walls.
constexpr double deflectionShare = 5e-4;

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

TopoDS_Compound compoundOfFaces(const TopTools_IndexedMapOfShape& faces, const Indices& fileFaces)
{
    TopoDS_Compound some;
    const BRep_Builder builder;
    builder.MakeCompound(some);
    for (const int face : fileFaces)
        builder.Add(some, faces(face + 1));
    return some;
}

/// OpenCASCADE's test for interferences, without its test of each surface against itself. That takes minutes on a
/// thread, and no edit bends a freeform surface.
class PairChecker : public BOPAlgo_CheckerSI {
public:
    void Perform(const Message_ProgressRange& range) override
    {
        // NOLINTNEXTLINE(bugprone-parent-virtual-call): The parent's part is what is left out.
        BOPAlgo_PaveFiller::Perform(range);
        if (!HasErrors())
            PostTreat();
    }
};

/// Tells from coarse triangles whether two faces come near each other. The hull of a thread holds all that lies along
/// its screw, and the exact test would spend minutes on it.
class Nearness {
public:
    Nearness(const TopoDS_Shape& solid, const PartLayout& part)
        : m_faces(fileFacesOf(solid)), m_part(part), m_deflection(deflectionShare * part.size())
    {
    }

    bool mayTouch(int first, int second)
    {
        const TopoDS_Shape a = meshed(first);
        const TopoDS_Shape b = meshed(second);
        if (a.IsNull() || b.IsNull())
            return true;
        // Each mesh may stray by the deflection, and the mesher does not always keep to that.
        BRepExtrema_ShapeProximity proximity(a, b, 4 * m_deflection);
        proximity.Perform();
        return !proximity.IsDone() || !proximity.OverlapSubShapes1().IsEmpty();
    }

private:
    /// A copy of a face of the graph with triangles, or a null shape if it has a piece that cannot be meshed.
    TopoDS_Shape meshed(int face)
    {
        const auto [known, isNew] = m_meshed.try_emplace(face);
        if (!isNew)
            return known->second;
        const TopoDS_Shape copy =
            BRepBuilderAPI_Copy(compoundOfFaces(m_faces, m_part.tree.piecesOfFace[face]), false).Shape();
        const BRepMesh_IncrementalMesh mesher(copy, m_deflection);
        for (TopExp_Explorer piece(copy, TopAbs_FACE); piece.More(); piece.Next())
            if (TopLoc_Location place; BRep_Tool::Triangulation(TopoDS::Face(piece.Current()), place).IsNull())
                return {};
        return known->second = copy;
    }

    TopTools_IndexedMapOfShape m_faces;
    const PartLayout& m_part;
    double m_deflection;
    std::map<int, TopoDS_Shape> m_meshed;
};

} // namespace

std::set<Indices> interferences(const TopoDS_Shape& solid, const Indices& fileFaces)
{
    const TopTools_IndexedMapOfShape faces = fileFacesOf(solid);

    const auto ownerOf = [&](const TopoDS_Shape& piece) {
        return *std::find_if(fileFaces.begin(), std::prev(fileFaces.end()), [&](int face) {
            TopTools_IndexedMapOfShape pieces;
            TopExp::MapShapes(faces(face + 1), pieces);
            return pieces.Contains(piece);
        });
    };
    TopTools_ListOfShape arguments;
    arguments.Append(compoundOfFaces(faces, fileFaces));
    PairChecker checker;
    checker.SetArguments(arguments);
    checker.SetNonDestructive(true);
    checker.Perform({});
    std::set<Indices> found;
    if (checker.HasErrors())
        found.insert({fileFaces.front()});
    for (BOPDS_MapIteratorOfMapOfPair pair(checker.DS().Interferences()); pair.More(); pair.Next()) {
        int first = 0;
        int second = 0;
        pair.Value().Indices(first, second);
        if (!checker.DS().IsNewShape(first) && !checker.DS().IsNewShape(second))
            found.insert(
                sortedUnique(Indices{ownerOf(checker.DS().Shape(first)), ownerOf(checker.DS().Shape(second))}));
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
    // So freeform faces are in one batch only if they are themselves suspected of crossing each other.
    std::map<Indices, Indices> batches;
    Nearness nearness(resized, part);
    for (int a = 0; a < sizeOf(hulls); ++a)
        for (int b = 0; b < a; ++b) {
            const auto overlaps = [&](int axis) {
                return hulls[a].box.at(axis).overlap(hulls[b].box.at(axis)) > -tolerance::length;
            };
            if (!allOf(std::array{0, 1, 2}, overlaps) || neighbours.contains({a, b}) ||
                (hulls[a].shift && hulls[b].shift && distance(*hulls[a].shift, *hulls[b].shift) < sameShift) ||
                arePlainlyApart(hulls[a], hulls[b]))
                continue;
            const auto isFreeform = [&](int face) { return part.surfaceAt(face).kind == SurfaceKind::Freeform; };
            if (const Indices freeform = filtered(Indices{a, b}, isFreeform);
                freeform.empty() || nearness.mayTouch(a, b))
                append(batches[freeform], part.fileFacesOf({a, b}));
        }
    for (const auto& [freeform, batch] : batches) {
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
