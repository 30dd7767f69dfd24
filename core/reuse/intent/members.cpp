#include "core/reuse/intent/members.h"

#include "core/base/grouping.h"

#include <set>

namespace cognate {
namespace {

/// A nut trap belongs to a hole if two of its walls are this near to equally far from the axis, in millimetres.
/// Recognition allows the same when it names the trap.
constexpr double trapCentredWithin = 0.13;

/// The largest of some faces that is turned about an axis.
std::optional<int> largestRoundFace(const FaceGraph& graph, const Indices& faces)
{
    const Indices round = filtered(faces, [&](int face) { return graph.faces[face].surface.hasAxis(); });
    if (round.empty())
        return {};
    return maxBy(round, [&](int face) { return sortKey(graph.faces[face].area); });
}

/// Joins the fragments of an array into `count` members. A hole through two lugs is in two fragments on one axis, and
/// of any others the nearest belong together.
std::vector<Indices> gathered(const FaceGraph& graph, const std::vector<Indices>& fragments, int count)
{
    const auto axes = mapped(fragments, [&](const Indices& faces) { return largestRoundFace(graph, faces); });
    const auto centres = mapped(fragments, [&](const Indices& faces) { return graph.centroid(faces); });
    Pairs links;
    for (const int a : indicesOf(fragments))
        for (int b = 0; b < a; ++b)
            links.emplace_back(a, b);
    sortBy(links, [&](const std::pair<int, int>& link) {
        const auto [a, b] = link;
        const bool onOneAxis =
            axes[a] && axes[b] && coaxial(graph.faces[*axes[a]].surface.axis, graph.faces[*axes[b]].surface.axis);
        return std::pair(!onOneAxis, sortKey(distance(centres[a], centres[b])));
    });
    Indices leaders = indicesOf(fragments);
    int left = sizeOf(fragments);
    for (const auto& [a, b] : links)
        if (left > count && leaders[a] != leaders[b]) {
            std::replace(leaders.begin(), leaders.end(), int{leaders[a]}, int{leaders[b]});
            --left;
        }
    std::vector<Indices> members(fragments.size());
    for (const int fragment : indicesOf(fragments))
        append(members[leaders[fragment]], fragments[fragment]);
    return filtered(members, [](const Indices& faces) { return !faces.empty(); });
}

/// The faces that can be reached from `start` over neighbours that pass a test, in rising order.
template <class Test>
Indices spreadFrom(const PartLayout& part, const Indices& start, Test mayEnter)
{
    std::set<int> reached(start.begin(), start.end());
    for (Indices open = start; !open.empty();) {
        const int face = open.back();
        open.pop_back();
        for (const int next : part.neighbours[face])
            if (!reached.contains(next) && mayEnter(next)) {
                reached.insert(next);
                open.push_back(next);
            }
    }
    return {reached.begin(), reached.end()};
}

bool descendsFrom(const Features& features, int feature, int ancestor)
{
    for (int above = features[feature].parent; above != noFeature; above = features[above].parent)
        if (above == ancestor)
            return true;
    return false;
}

/// A bore with the chamfers and the floor that belong to it alone.
Indices boreWithItsEnds(const PartLayout& part, int bore)
{
    const Axis& axis = part.surfaceAt(bore).axis;
    return spreadFrom(part, {bore}, [&](int face) {
        const Surface& surface = part.surfaceAt(face);
        if (!surface.isRevolvedAbout(axis))
            return false;
        const auto isHollowAboutAxis = [&](int other) {
            return part.surfaceAt(other).hollow && part.surfaceAt(other).isRevolvedAbout(axis);
        };
        return surface.isPlane() ? allOf(part.neighbours[face], isHollowAboutAxis)
                                 : surface.hollow || part.featureAt(face).isBlend();
    });
}

} // namespace

std::vector<Member> findMembers(const FaceGraph& graph, const FeatureTree& tree)
{
    const Indices owners = ownerOfFaces(tree.features, sizeOf(graph.faces));
    std::vector<Pairs> links(tree.features.size());
    for (const Join& join : graph.joins)
        if (const int owner = owners[join.sides[0].face]; owner == owners[join.sides[1].face])
            links[owner].emplace_back(join.sides[0].face, join.sides[1].face);

    std::vector<Member> members;
    for (const int index : indicesOf(tree.features)) {
        const Feature& feature = tree.features[index];
        std::vector<Indices> groups{feature.faces};
        if (feature.isBlend() || (feature.form == Form::Array && !feature.isTexture()))
            groups = connectedGroups(feature.faces, links[index]);
        if (!feature.isBlend() && sizeOf(groups) > feature.count)
            groups = gathered(graph, groups, feature.count);
        for (Indices& faces : groups)
            members.push_back({index, sortedUnique(std::move(faces))});
    }
    return members;
}

bool isBore(const PartLayout& part, int face)
{
    const Surface& surface = part.surfaceAt(face);
    if (!surface.isCylinder() || !surface.hollow)
        return false;
    // A cross hole or a slot can split a bore into faces that enclose the axis only together.
    const FaceGroup& group = part.faceGroups[part.groupOfFileFace[part.tree.piecesOfFace[face].front()]];
    return part.graph.sweptAngle(group.faces, surface.axis) > moreThanHalfATurn;
}

std::vector<Member> membersHolding(const PartLayout& part, const Indices& faces)
{
    std::vector<Member> found;
    for (const int face : faces) {
        if (anyOf(found, [&](const Member& member) { return contains(member.faces, face); }))
            continue;
        const Member& member = part.members[part.memberOfFace[face]];
        const bool isLoneBore =
            part.featureAt(face).type != FeatureType::Hole && !part.featureAt(face).isCut() && isBore(part, face);
        found.push_back(isLoneBore ? Member{member.feature, boreWithItsEnds(part, face)} : member);
    }
    return found;
}

Indices withDependents(const PartLayout& part, const Member& member)
{
    const bool isWhole = member.faces == part.members[part.memberOfFace[member.faces.front()]].faces;
    Indices faces = member.faces;
    if (isWhole) {
        const auto isBelow = [&](int face) {
            return descendsFrom(part.tree.features, part.ownerOf(face), member.feature);
        };
        // A child may be in fragments, of which only some touch its parent.
        for (const int face : spreadFrom(part, member.faces, isBelow))
            append(faces, part.featureAt(face).isBlend() ? Indices{face} : part.members[part.memberOfFace[face]].faces);
        faces = sortedUnique(faces);
    }
    // A blend between two features is under only one of them, and cannot stay without the other.
    const Indices rounded = filtered(faces, [&](int face) { return !part.featureAt(face).isBlend(); });
    const auto runsAlongIt = [&](int blend) {
        Indices sides = filtered(part.neighbours[blend], [&](int side) { return !part.featureAt(side).isBlend(); });
        return sides.size() <= 2 && anyOf(sides, [&](int side) { return contains(rounded, side); }) &&
               allOf(part.neighbours[blend], [&](int side) {
                   return !part.featureAt(side).isBlend() ||
                          anyOf(part.neighbours[side], [&](int next) { return contains(faces, next); });
               });
    };
    if (!part.tree.features[member.feature].isBlend())
        append(faces, filtered(blendsAlong(part, rounded), runsAlongIt));
    return sortedUnique(faces);
}

Indices blendsAlong(const PartLayout& part, const Indices& faces)
{
    std::set<int> blends;
    for (const int face : faces)
        for (const int next : part.neighbours[face])
            if (part.featureAt(next).isBlend() && part.featureAt(next).style != Style::Bend)
                blends.insert(next);
    const auto isBlend = [&](int face) { return part.featureAt(face).isBlend(); };
    for (const int blend : Indices(blends.begin(), blends.end()))
        for (const int next : part.neighbours[blend])
            if (isBlend(next) && countOf(part.neighbours[next], std::not_fn(isBlend)) <= 1)
                blends.insert(next);
    return {blends.begin(), blends.end()};
}

Indices nutTrapsAt(const PartLayout& part, const Member& hole)
{
    const Axis axis = axisOf(part, hole);
    const auto isCentred = [&](const Member& trap) {
        const auto walls =
            filtered(mapped(trap.faces, [&](int face) { return part.surfaceAt(face); }), [&](const Surface& wall) {
                return wall.isPlane() && perpendicular(wall.axis.direction, axis.direction);
            });
        return anyOf(walls, [&](const Surface& a) {
            return anyOf(walls, [&](const Surface& b) {
                return sameDirection(a.axis.direction, -b.axis.direction) &&
                       std::abs(a.heightOf(axis.origin) - b.heightOf(axis.origin)) < trapCentredWithin;
            });
        });
    };
    Indices touched;
    for (const int face : hole.faces)
        append(touched, mapped(part.neighbours[face], [&](int next) { return part.memberOfFace[next]; }));
    Indices faces;
    for (const int index : sortedUnique(touched))
        if (const Member& trap = part.members[index];
            part.tree.features[trap.feature].style == Style::NutTrap && isCentred(trap))
            append(faces, trap.faces);
    return faces;
}

std::optional<int> hostOf(const PartLayout& part, const Member& member)
{
    const Indices own = withDependents(part, member);
    Indices around;
    for (const int face : own)
        append(around, filtered(part.neighbours[face], [&](int next) { return !contains(own, next); }));
    if (around.empty())
        return {};
    const Axis axis = axisOf(part, member);
    return maxBy(sortedUnique(around), [&](int face) {
        const Surface& surface = part.surfaceAt(face);
        const bool flat = surface.isPlane();
        return std::tuple(flat && sameDirection(surface.axis.direction, axis.direction),
                          flat && parallel(surface.axis.direction, axis.direction),
                          sortKey(part.graph.faces[face].area));
    });
}

Axis axisOf(const PartLayout& part, const Member& member)
{
    const Feature& feature = part.tree.features[member.feature];
    const Vec3 centroid = part.graph.centroid(member.faces);
    const Indices bores = filtered(member.faces, [&](int face) { return isBore(part, face); });
    const bool isHole =
        !bores.empty() && (feature.type == FeatureType::Hole || bores.size() == member.faces.size() ||
                           member.faces.size() < part.members[part.memberOfFace[bores[0]]].faces.size());
    if (const auto round = largestRoundFace(part.graph, isHole ? bores : member.faces);
        round && (isHole || feature.isRound())) {
        const Axis& axis = part.surfaceAt(*round).axis;
        return {axis.at(axis.heightOf(centroid)),
                dot(axis.direction, feature.axis.direction) < 0 ? -axis.direction : axis.direction};
    }
    // The middle of the box does not shift with the openings that other features have in the walls.
    const Triad axes = part.triadOn(norm(feature.axis.direction) > 0 ? feature.axis.direction : part.frame[0]);
    const Spans spans = part.spansOf(member.faces, axes);
    return {axes[0] * spans[0].middle() + axes[1] * spans[1].middle() + axes[2] * spans[2].middle(), axes[0]};
}

} // namespace cognate
