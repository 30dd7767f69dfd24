#include "core/assembly/composition.h"

#include "core/base/fault.h"
#include "core/shape/comparison/frames.h"

#include <map>
#include <set>

namespace cognate {
namespace {

/// Calls `visit` with each use, its solid, and whether a use of the same shape came before. A solid that is placed
/// twice in one spot has its faces only once.
void forEachCopy(const Breakdown& breakdown,
                 const std::function<void(const Breakdown::Use&, const Breakdown::Solid&, bool)>& visit)
{
    std::set<Indices> places;
    std::set<int> shapes;
    for (const Breakdown::Use& use : breakdown.uses)
        if (const Breakdown::Solid& solid = breakdown.solids[use.solid]; places.insert(use.fileFaces).second)
            visit(use, solid, !shapes.insert(solid.original).second);
}

Face placedFace(Face face, const Placement& pose)
{
    face.surface = placed(face.surface, pose);
    face.centroid = pose(face.centroid);
    for (Sample& sample : face.samples)
        sample = {pose(sample.point), pose.turn(sample.normal)};
    return face;
}

Join placedJoin(Join join, const Placement& pose)
{
    for (Join::Side& side : join.sides)
        side.normal = pose.turn(side.normal);
    join.points = mapped(join.points, pose);
    if (pose.mirrors())
        std::reverse(join.points.begin(), join.points.end());
    return join;
}

} // namespace

FaceGraph wholeGraph(const Breakdown& breakdown)
{
    FaceGraph whole{.fileFaces = std::vector<FileFace>(breakdown.fileFaceCount)};
    forEachCopy(breakdown, [&](const Breakdown::Use& use, const Breakdown::Solid& solid, bool repeat) {
        const int firstFace = sizeOf(whole.faces);
        for (const int index : indicesOf(use.fileFaces)) {
            FileFace& piece = whole.fileFaces[use.fileFaces[index]] = solid.graph.fileFaces[index];
            piece.merged += firstFace;
            piece.centroid = use.pose(piece.centroid);
        }
        for (const Face& face : solid.graph.faces) {
            Face& copy = whole.faces.emplace_back(placedFace(face, use.pose));
            copy.surfaceGroup += firstFace;
            copy.body += sizeOf(whole.bodies);
        }
        for (const Join& join : solid.graph.joins)
            for (Join::Side& side : whole.joins.emplace_back(placedJoin(join, use.pose)).sides)
                side.face += firstFace;
        whole.bodies.insert(whole.bodies.end(), solid.graph.bodies.size(), {.repeat = repeat});
    });
    return whole;
}

FeatureTree wholeTree(const Breakdown& breakdown)
{
    FeatureTree whole;
    forEachCopy(breakdown, [&](const Breakdown::Use& use, const Breakdown::Solid& solid, bool repeat) {
        const int firstFeature = sizeOf(whole.features);
        for (Feature feature : solid.tree.features) {
            if (feature.parent != noFeature)
                feature.parent += firstFeature;
            else if (repeat)
                whole.repeatedRoots.push_back(sizeOf(whole.features));
            for (int& face : feature.faces)
                face += sizeOf(whole.piecesOfFace);
            for (Relation& relation : feature.relations)
                relation.feature += firstFeature;
            feature.axis = {use.pose(feature.axis.origin), use.pose.turn(feature.axis.direction)};
            whole.features.push_back(std::move(feature));
        }
        for (const Indices& pieces : solid.tree.piecesOfFace)
            whole.piecesOfFace.push_back(mapped(pieces, [&](int piece) { return use.fileFaces[piece]; }));
    });
    return whole;
}

Mesh wholeMesh(const Breakdown& breakdown, const std::vector<Colour>& colours)
{
    COGNATE_REQUIRE(sizeOf(colours) <= breakdown.fileFaceCount);
    Mesh whole{.faces = std::vector<Mesh::Patch>(breakdown.fileFaceCount)};
    // For each solid: the mesh part of its first instance, and the inverse of that instance's pose.
    std::map<int, std::pair<int, Placement>> firstOfSolid;
    forEachCopy(breakdown, [&](const Breakdown::Use& use, const Breakdown::Solid& solid, bool) {
        const auto& [original, back] =
            firstOfSolid.try_emplace(use.solid, sizeOf(whole.parts), inverseOf(use.pose)).first->second;
        whole.parts.push_back(
            {use.fileFaces, sizeOf(whole.edges), sizeOf(solid.mesh.edges), original, use.pose * back});
        if (original != sizeOf(whole.parts) - 1) {
            whole.edges.resize(whole.edges.size() + solid.mesh.edges.size());
            return;
        }
        Mesh copy = placed(solid.mesh, use.pose);
        for (const int index : indicesOf(use.fileFaces))
            whole.faces[use.fileFaces[index]] = std::move(copy.faces[index]);
        append(whole.edges, copy.edges);
    });
    for (const int face : indicesOf(colours))
        whole.faces[face].colour = colours[face];
    return withCopies(std::move(whole));
}

} // namespace cognate
