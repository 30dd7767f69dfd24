// A shell is a wall of one thickness: an outer and an inner skin whose faces are each other's offsets, and the narrow
// rim that joins them. The thickness is the one that most area has. A rib of that thickness is told from the wall
// because both its sides stand on the same skin. Walls that vary in thickness are not found.

#include "core/features/bases/base.h"
#include "core/features/bases/wall_thickness.h"
#include "core/features/description_length.h"
#include "core/features/faces/sweep.h"

#include <map>
#include <set>

namespace cognate {
namespace {

constexpr int mostFacesPaired = 90;      ///< Pairing takes quadratic time, and small faces decide nothing.
constexpr double thickestShell = 0.067;  ///< Against the size of the body.
constexpr double leastShellShare = 0.57; ///< Of the body's area, in the two skins.
constexpr double widestRim = 1.7;        ///< Against the thickness. A rim may cut the wall at a slant.

struct Wall {
    std::array<int, 2> faces{};
    double thickness = 0;
    double area = 0;
};

std::vector<Wall> wallsOfCommonestThickness(const Claims& claims)
{
    const FaceGraph& graph = claims.graph();
    Indices faces = claims.freeFaces();
    sortBy(faces, [&](int face) { return -graph.faces[face].area; });
    faces.resize(std::min(sizeOf(faces), mostFacesPaired));
    const double thickest = thickestShell * graph.size(faces);
    std::vector<Wall> walls;
    for (const int a : indicesOf(faces))
        for (int b = a + 1; b < sizeOf(faces); ++b) {
            const Face& front = graph.faces[faces[a]];
            const Face& back = graph.faces[faces[b]];
            if (distance(front.centroid, back.centroid) > thickest + std::sqrt(front.area))
                continue;
            if (const auto thickness = wallThickness(front, back); thickness && *thickness < thickest)
                walls.push_back({{faces[a], faces[b]}, *thickness, back.area});
        }
    if (walls.empty())
        return {};
    const auto like = [&](const Wall& wall) {
        return filtered(walls, [&](const Wall& other) { return sameThickness(wall.thickness, other.thickness); });
    };
    return like(
        maxBy(walls, [&](const Wall& wall) { return std::pair(sortKey(sumOf(like(wall), &Wall::area)), wall.area); }));
}

/// The outer and the inner skin, or nothing if the walls do not make two.
std::array<Indices, 2> skinsOf(const BlendSuppressedGraph& unblended, const std::vector<Wall>& walls)
{
    Indices paired;
    for (const Wall& wall : walls)
        append(paired, {wall.faces[0], wall.faces[1]});
    const std::vector<Indices> skins =
        unblended.groups(sortedUnique(paired), [](int, const Link& link) { return link.isOuter(); });
    std::map<int, int> skinOf;
    for (const int skin : indicesOf(skins))
        for (const int face : skins[skin])
            skinOf[face] = skin;

    std::map<std::pair<int, int>, std::vector<Wall>> between;
    for (const Wall& wall : walls)
        if (skinOf[wall.faces[0]] != skinOf[wall.faces[1]])
            between[std::minmax(skinOf[wall.faces[0]], skinOf[wall.faces[1]])].push_back(wall);
    if (between.empty())
        return {};
    const auto [ends, own] =
        maxBy(between, [](const auto& entry) { return sortKey(sumOf(entry.second, &Wall::area)); });
    std::array<Indices, 2> sides;
    for (const Wall& wall : own)
        for (const int face : wall.faces)
            sides.at(skinOf[face] == ends.first ? 0 : 1).push_back(face);
    return {sortedUnique(sides[0]), sortedUnique(sides[1])};
}

Indices rimOf(const Claims& claims, const std::array<Indices, 2>& skins, double thickness)
{
    std::map<int, std::array<double, 2>> borders;
    for (const int side : {0, 1})
        for (const int face : skins.at(side))
            for (const Link& link : claims.unblended().links(face))
                if (!link.inner && link.isConvex() && claims.isFree(link.to) && !contains(skins[0], link.to) &&
                    !contains(skins[1], link.to))
                    borders[link.to].at(side) += link.length;
    Indices rim;
    for (const auto& [face, lengths] : borders)
        if (std::min(lengths[0], lengths[1]) > 0 ||
            claims.graph().faces[face].area < widestRim * thickness * std::max(lengths[0], lengths[1]))
            rim.push_back(face);
    return rim;
}

} // namespace

Bases proposeShell(const Claims& claims)
{
    const BlendSuppressedGraph& unblended = claims.unblended();
    const FaceGraph& graph = claims.graph();
    const std::vector<Wall> walls = wallsOfCommonestThickness(claims);
    const std::array<Indices, 2> skins = skinsOf(unblended, walls);
    Feature shell{.type = FeatureType::Primary, .style = Style::Shell, .faces = skins[0]};
    append(shell.faces, skins[1]);
    const bool isPlateOrAngle = unblended.bySurface(skins[0]).size() <= 2 &&
                                allOf(skins[0], [&](int face) { return unblended.surface(face).isPlane(); });
    const bool isFlat = allOf(skins[0], [&](int face) {
        return isEndAcross(graph.faces[face], unblended.surface(skins[0][0]).axis.direction);
    });
    if (isFlat || isPlateOrAngle || graph.area(shell.faces) < leastShellShare * graph.area(claims.faces()))
        return {};

    const double thickness = maxBy(walls, &Wall::area).thickness;
    const Indices rim = rimOf(claims, skins, thickness);
    Vec3 opening;
    for (const int face : maxBy(skins, [&](const Indices& skin) { return -sortKey(graph.area(skin)); }))
        opening += meanNormal(graph.faces[face]) * graph.faces[face].area;
    append(shell.faces, rim);
    // The depth is measured from the flat face that looks most nearly the way the shell opens.
    const auto sweeps = plausibleSweeps(unblended, shell.faces);
    measureAlong(shell, unblended, maxBy(sweeps, [&](const Sweep& s) {
                                       return std::tuple(!s.ends.empty() && parallel(s.direction, unit(opening)),
                                                         sortKey(s.explained),
                                                         sortKey(std::abs(dot(s.direction, unit(opening)))));
                                   }).direction);
    shell.sizes.thickness = thickness;
    const double outline =
        outlineCost(unblended, skins[0], Profile::Other) + outlineCost(unblended, rim, Profile::Other) / 2;
    return {{.features = {shell}, .cost = cost::shell + outline, .promise = graph.area(shell.faces)}};
}

} // namespace cognate
