#include "core/reuse/adapt/layout.h"

#include "core/base/error.h"
#include "core/reuse/intent/members.h"

#include <QCoreApplication>

#include <map>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// Millimetres by which a face must lie off a turned part's axis to mark a direction.
constexpr double leastOffAxis = 0.1;

std::vector<FaceGroup> faceGroupsOf(const FaceGraph& graph, const FeatureTree& tree)
{
    std::map<int, Indices> groups;
    for (const int face : indicesOf(graph.faces))
        groups[graph.faces[face].surfaceGroup].push_back(face);
    const Indices owners = ownerOfFaces(tree.features, sizeOf(graph.faces));

    std::vector<FaceGroup> faceGroups;
    for (auto& [surface, faces] : groups) {
        sortBy(faces, [&](int face) { return -sortKey(graph.faces[face].area); });
        FaceGroup& group = faceGroups.emplace_back(FaceGroup{.surface = graph.faces[faces.front()].surface,
                                                             .faces = faces,
                                                             .area = graph.area(faces),
                                                             .centroid = graph.centroid(faces),
                                                             .feature = owners[faces.front()]});
        for (const int face : faces)
            append(group.fileFaces, tree.piecesOfFace[face]);
    }
    sortBy(faceGroups, [](const FaceGroup& group) { return -sortKey(group.area); });
    return faceGroups;
}

std::vector<Vec3> directionsOf(const std::vector<FaceGroup>& faceGroups)
{
    std::vector<std::pair<Vec3, double>> found;
    for (const FaceGroup& group : faceGroups) {
        if (!group.surface.isPlane() && !group.surface.hasAxis())
            continue;
        const Vec3 direction = group.surface.axis.direction;
        auto known = std::find_if(found.begin(), found.end(),
                                  [&](const auto& other) { return parallel(other.first, direction); });
        if (known == found.end())
            found.emplace_back(direction, group.area);
        else
            known->second += group.area;
    }
    sortBy(found, [](const auto& direction) { return -sortKey(direction.second); });
    return mapped(found, [](const auto& direction) { return direction.first; });
}

Triad frameOf(const std::vector<FaceGroup>& faceGroups, const std::vector<Vec3>& directions)
{
    const Vec3 first = directions.empty() ? Vec3{0, 0, 1} : directions.front();
    for (const Vec3& second : directions)
        if (perpendicular(first, second))
            return triadFrom(first, second);
    // No direction is perpendicular to the first, as on a turned part. Its bolt holes may still mark one.
    for (const FaceGroup& group : faceGroups)
        if (const Vec3 aside = across(group.centroid - faceGroups.front().centroid, first); norm(aside) > leastOffAxis)
            return triadFrom(first, aside);
    return triadFrom(first, anyPerpendicular(first));
}

} // namespace

Triad triadFrom(const Vec3& first, const Vec3& second)
{
    const Vec3 square = unit(across(second, first));
    return {first, square, cross(first, square)};
}

Indices PartLayout::membersOf(int feature) const
{
    return filtered(indicesOf(members), [&](int member) { return members[member].feature == feature; });
}

Indices PartLayout::facesOf(const Indices& fileFaces) const
{
    return sortedUnique(mapped(fileFaces, [this](int face) { return graph.fileFaces[face].merged; }));
}

Indices PartLayout::fileFacesOf(const Indices& faces) const
{
    Indices pieces;
    for (const int face : faces)
        append(pieces, tree.piecesOfFace[face]);
    return pieces;
}

Spans PartLayout::spansOf(const Indices& faces, const Triad& along) const
{
    return {graph.extent(faces, along[0]), graph.extent(faces, along[1]), graph.extent(faces, along[2])};
}

Vec3 PartLayout::middle() const
{
    return frame[0] * spans[0].middle() + frame[1] * spans[1].middle() + frame[2] * spans[2].middle();
}

Triad PartLayout::triadOn(const Vec3& first) const
{
    return triadFrom(first, maxBy(frame, [&](const Vec3& axis) { return -std::abs(dot(axis, first)); }));
}

PartLayout layoutOf(FaceGraph graph, FeatureTree tree, std::vector<Member> members)
{
    PartLayout part{.graph = std::move(graph), .tree = std::move(tree)};
    part.faceGroups = faceGroupsOf(part.graph, part.tree);
    part.groupOfFileFace.resize(part.graph.fileFaces.size());
    for (const int group : indicesOf(part.faceGroups))
        for (const int face : part.faceGroups[group].fileFaces)
            part.groupOfFileFace[face] = group;
    part.directions = directionsOf(part.faceGroups);
    part.frame = frameOf(part.faceGroups, part.directions);
    part.spans = part.spansOf(indicesOf(part.graph.faces), part.frame);

    part.neighbours.resize(part.graph.faces.size());
    for (const Join& join : part.graph.joins)
        for (const int side : {0, 1})
            part.neighbours[join.sides.at(side).face].push_back(join.sides.at(1 - side).face);
    part.neighbours = mapped(part.neighbours, sortedUnique<int>);
    part.members = members.empty() ? findMembers(part.graph, part.tree) : std::move(members);
    part.memberOfFace.resize(part.graph.faces.size());
    for (const int member : indicesOf(part.members))
        for (const int face : part.members[member].faces)
            part.memberOfFace[face] = member;
    return part;
}

void requireFaces(const Indices& fileFaces, const PartLayout& part)
{
    for (const int face : fileFaces)
        if (face < 0 || face >= sizeOf(part.groupOfFileFace))
            throw Error(QCoreApplication::translate("Adaptation", "There is no face %1: the part has faces 1 to %2.")
                            .arg(face + 1)
                            .arg(part.groupOfFileFace.size()));
}

} // namespace cognate
