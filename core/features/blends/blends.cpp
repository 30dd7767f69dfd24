#include "core/features/blends/blends.h"

#include "core/features/blends/blend_finder.h"
#include "core/features/blends/bridging.h"
#include "core/features/feature_tree.h"

namespace cognate {
namespace {

/// A corner patch continues the ends of blends along at least this share of its border.
constexpr double leastPatchContact = 0.27;
/// The flat where three chamfers meet turns 35° from each. A face that turns further than this merely ends them.
constexpr double steepestCornerFlat = degrees(67);
constexpr double largestCornerFlat = 3.1; ///< Against the square on the chamfer's leg.

/// A body made of blends alone, such as a pebble, has none.
void keepEveryBody(std::map<int, Blend>& blends, const FaceGraph& graph)
{
    std::vector<bool> hasPlainFace(graph.bodies.size());
    for (const int face : indicesOf(graph.faces))
        if (!blends.contains(face))
            hasPlainFace[graph.faces[face].body] = true;
    std::erase_if(blends, [&](const auto& entry) { return !hasPlainFace[graph.faces[entry.first].body]; });
}

} // namespace

std::optional<Blend> BlendFinder::edgeBlendAt(int face) const
{
    const Surface& surface = surfaceOf(face);
    std::optional<Blend> blend;
    if (surface.isPlane() && !(blend = bridgingRiserAt(m_graph, m_adjacency, face)))
        blend = flatChamfer(face);
    if (surface.isCone() && !(blend = roundChamfer(face)))
        blend = turnedCorners(face);
    if (!blend && !surface.isPlane() && surface.kind != SurfaceKind::Sphere)
        blend = fillet(face);
    if (!blend && surface.isCylinder())
        blend = cutOffFillet(face);
    return blend;
}

std::optional<Blend> BlendFinder::patchAt(int face, const std::map<int, Blend>& blends) const
{
    const Indices joins = m_adjacency.joinsAt(face);
    const Indices toBlends = filtered(joins, [&](int join) {
        const auto blend = blends.find(beyond(face, join));
        return blend != blends.end() && blend->second.type != FeatureType::Other &&
               !contains(blend->second.sides[0], join) && !contains(blend->second.sides[1], join) &&
               (blend->second.type == FeatureType::Chamfer ? m_graph.joins[join].turn < steepestCornerFlat
                                                           : m_graph.joins[join].convexity == Convexity::Smooth);
    });
    if (toBlends.empty() || lengthOf(toBlends) < leastPatchContact * lengthOf(joins))
        return std::nullopt;
    const Blend& beside =
        blends.at(beyond(face, maxBy(toBlends, [&](int join) { return m_graph.joins[join].length; })));
    const Surface& surface = surfaceOf(face);
    const bool small = m_graph.joins[longest(toBlends)].length < largestFilletShare * bodySize(face) * pi / 2;
    const bool isChamferedCorner = beside.type == FeatureType::Chamfer && toBlends.size() >= 2 &&
                                   m_graph.faces[face].area < largestCornerFlat * beside.size * beside.size;
    if (!small || (surface.isPlane() && !isChamferedCorner))
        return std::nullopt;
    return Blend{.face = face, .type = beside.type, .hollow = beside.hollow};
}

double BlendFinder::lengthOf(const Indices& joins) const
{
    return sumOf(joins, [&](int join) { return m_graph.joins[join].length; });
}

int BlendFinder::longest(const Indices& joins) const
{
    return maxBy(joins, [&](int join) { return sortKey(m_graph.joins[join].length); });
}

Vec3 BlendFinder::middleOf(int join) const
{
    return m_graph.joins[join].points[m_graph.joins[join].points.size() / 2];
}

Vec3 BlendFinder::chordOf(int join) const
{
    return unit(m_graph.joins[join].points.back() - m_graph.joins[join].points.front());
}

bool BlendFinder::runsAround(int face, int join) const
{
    const Axis& axis = surfaceOf(face).axis;
    const std::vector<Vec3>& points = m_graph.joins[join].points;
    return allOf(points, [&](const Vec3& p) {
        return std::abs(axis.heightOf(p) - axis.heightOf(points.front())) < tolerance::sampled;
    });
}

std::vector<Blend> findBlends(const FaceGraph& graph, const Features& textures)
{
    const BlendFinder finder(graph);
    const Indices texture = ownerOfFaces(textures, sizeOf(graph.faces));
    const Indices candidates = filtered(indicesOf(graph.faces), [&](int face) {
        return texture[face] == noFeature && !graph.faces[face].samples.empty();
    });

    std::map<int, Blend> blends;
    for (const int face : candidates)
        if (const auto blend = finder.edgeBlendAt(face))
            blends.emplace(face, *blend);

    // A narrow face between two chamfers is what they have left of a wall, or the patch in their corner.
    const auto isBetweenChamfers = [&](const Blend& strip) {
        return allOf(strip.sides, [&](const Indices& side) {
            const auto support = blends.find(graph.joins[side.front()].sideOpposite(strip.face).face);
            return support != blends.end() && support->second.type == FeatureType::Chamfer;
        });
    };
    std::map<int, Blend> strips;
    for (const int face : candidates)
        if (const auto strip = blends.contains(face) ? std::nullopt : finder.stripChamfer(face);
            strip && !isBetweenChamfers(*strip))
            strips.emplace(face, *strip);
    blends.merge(strips);

    // All of a round's patches are found before any is added, so that the order of the faces does not matter.
    constexpr int patchRounds = 2;
    for (int round = 0; round < patchRounds; ++round) {
        std::map<int, Blend> patches;
        for (const int face : candidates)
            if (const auto patch = blends.contains(face) ? std::nullopt : finder.patchAt(face, blends))
                patches.emplace(face, *patch);
        blends.merge(patches);
    }
    keepEveryBody(blends, graph);
    return mapped(blends, [](const auto& entry) { return entry.second; });
}

} // namespace cognate
