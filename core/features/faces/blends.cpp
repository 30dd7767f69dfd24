#include "core/features/faces/blends.h"

#include "core/features/faces/bridging.h"
#include "core/features/feature_tree.h"
#include "core/model/face_adjacency.h"

#include <map>
#include <optional>

namespace cognate {
namespace {

constexpr double widestFilletTurn = degrees(157);  ///< A half round is the end of a slot or a lug, not a fillet.
constexpr double largestFilletShare = 0.21;        ///< Radius against the size of the body.
constexpr double widestChamferShare = 0.113;       ///< Width against the size of the body.
constexpr double widestChamferToSupport = 0.53;    ///< Width against the wider face beside it.
constexpr double narrowestCountersinkShare = 0.33; ///< Radial width against the radius of the hole.

class BlendFinder {
public:
    explicit BlendFinder(const FaceGraph& graph) : m_graph(graph), m_adjacency(graph)
    {
        std::vector<Indices> facesOfBody(graph.bodies.size());
        for (const int face : indicesOf(graph.faces))
            facesOfBody[graph.faces[face].body].push_back(face);
        m_bodySizes = mapped(facesOfBody, [&](const Indices& faces) { return graph.size(faces); });
    }

    [[nodiscard]] std::optional<Blend> edgeBlendAt(int face) const
    {
        switch (surfaceOf(face).kind) {
        case SurfaceKind::Plane: {
            const auto riser = bridgingRiserAt(m_graph, m_adjacency, face);
            return riser ? riser : flatChamfer(face);
        }
        case SurfaceKind::Cone: {
            for (const auto& blend : {roundChamfer(face), turnedCorners(face)})
                if (blend)
                    return blend;
            return fillet(face);
        }
        case SurfaceKind::Sphere: return std::nullopt;
        default: return fillet(face);
        }
    }

    /// A small face in the corner where blends meet, or where one runs out.
    [[nodiscard]] std::optional<Blend> patchAt(int face, const std::map<int, Blend>& blends) const
    {
        const Indices joins = m_adjacency.joinsAt(face);
        const Indices toBlends = filtered(joins, [&](int join) {
            const auto blend = blends.find(beyond(face, join));
            return blend != blends.end() && blend->second.type != FeatureType::Other &&
                   !contains(blend->second.sides[0], join) && !contains(blend->second.sides[1], join) &&
                   (blend->second.type == FeatureType::Chamfer ? m_graph.joins[join].turn < degrees(67)
                                                               : m_graph.joins[join].convexity == Convexity::Smooth);
        });
        if (toBlends.empty() || lengthOf(toBlends) < 0.27 * lengthOf(joins))
            return std::nullopt;
        const Blend& beside =
            blends.at(beyond(face, maxBy(toBlends, [&](int join) { return m_graph.joins[join].length; })));
        const Surface& surface = surfaceOf(face);
        const bool small = m_graph.joins[longest(toBlends)].length < largestFilletShare * bodySize(face) * pi / 2;
        const bool isChamferedCorner = beside.type == FeatureType::Chamfer && toBlends.size() >= 2 &&
                                       m_graph.faces[face].area < 3.1 * beside.size * beside.size;
        if (!small || (surface.isPlane() && !isChamferedCorner))
            return std::nullopt;
        return Blend{.face = face, .type = beside.type, .hollow = beside.hollow};
    }

private:
    [[nodiscard]] const Surface& surfaceOf(int face) const { return m_graph.faces[face].surface; }
    [[nodiscard]] double bodySize(int face) const { return m_bodySizes[m_graph.faces[face].body]; }
    [[nodiscard]] int beyond(int face, int join) const { return m_graph.joins[join].sideOpposite(face).face; }
    [[nodiscard]] double lengthOf(const Indices& joins) const
    {
        return sumOf(joins, [&](int join) { return m_graph.joins[join].length; });
    }
    [[nodiscard]] int longest(const Indices& joins) const
    {
        return maxBy(joins, [&](int join) { return sortKey(m_graph.joins[join].length); });
    }
    [[nodiscard]] Vec3 middleOf(int join) const
    {
        return m_graph.joins[join].points[m_graph.joins[join].points.size() / 2];
    }
    [[nodiscard]] Vec3 chordOf(int join) const
    {
        return unit(m_graph.joins[join].points.back() - m_graph.joins[join].points.front());
    }

    /// Whether the join is a circle about the face's axis.
    [[nodiscard]] bool runsAround(int face, int join) const
    {
        const Axis& axis = surfaceOf(face).axis;
        const std::vector<Vec3>& points = m_graph.joins[join].points;
        return allOf(points, [&](const Vec3& p) {
            return std::abs(axis.heightOf(p) - axis.heightOf(points.front())) < 5 * tolerance::length;
        });
    }

    /// Splits joins into those like the longest one and the rest. Both must be there.
    template <class Alike>
    [[nodiscard]] std::optional<std::array<Indices, 2>> twoSides(const Indices& joins, Alike alike) const
    {
        if (joins.size() < 2)
            return std::nullopt;
        const int first = longest(joins);
        std::array<Indices, 2> sides;
        for (const int join : joins)
            sides.at(join == first || alike(first, join) ? 0 : 1).push_back(join);
        return sides[1].empty() ? std::nullopt : std::optional(sides);
    }

    /// The normal at a join, in a form that stays the same along one side of a fillet.
    [[nodiscard]] Vec3 profileNormal(int face, int join) const
    {
        const Vec3 normal = m_graph.joins[join].sideOf(face).normal;
        if (surfaceOf(face).kind != SurfaceKind::Torus)
            return normal;
        const Axis& axis = surfaceOf(face).axis;
        return {dot(normal, axis.direction), dot(normal, unit(axis.radialTo(middleOf(join)))), 0};
    }

    /// The smooth joins along which a rolling ball would have left the faces beside a fillet.
    [[nodiscard]] std::optional<std::array<Indices, 2>> springLines(int face) const
    {
        const Surface& surface = surfaceOf(face);
        const Indices joins = m_adjacency.joinsAt(face);
        const Indices smooth =
            filtered(joins, [&](int join) { return m_graph.joins[join].convexity == Convexity::Smooth; });
        const auto sameNormal = [&](int a, int b) {
            return angleBetween(profileNormal(face, a), profileNormal(face, b)) < degrees(3.7);
        };
        if (surface.kind == SurfaceKind::Torus)
            return twoSides(filtered(smooth, [&](int join) { return runsAround(face, join); }), sameNormal);
        if (surface.hasAxis())
            return twoSides(filtered(smooth,
                                     [&](int join) {
                                         return sameDirection(surface.normalAt(m_graph.joins[join].points.front()),
                                                              profileNormal(face, join), 0.03) &&
                                                m_graph.joins[join].points.size() < 12 && !runsAround(face, join);
                                     }),
                            sameNormal);

        // A freeform fillet ends in arcs of its own radius, and its sides are all that is less curved.
        const Indices springs = filtered(smooth, [&](int join) {
            const Surface& other = surfaceOf(beyond(face, join));
            return other.isPlane() || other.isCone() || other.radius > 1.37 * surface.radius;
        });
        if (lengthOf(springs) < 0.37 * lengthOf(joins))
            return std::nullopt;
        return twoSides(springs, [&](int a, int b) { return beyond(face, a) == beyond(face, b); });
    }

    [[nodiscard]] std::optional<Blend> fillet(int face) const
    {
        const Surface& surface = surfaceOf(face);
        const double radius =
            surface.isCone() ? surface.axis.distanceTo(m_graph.faces[face].samples.front().point) : surface.radius;
        const auto sides = springLines(face);
        if (!sides || radius > largestFilletShare * bodySize(face))
            return std::nullopt;

        const std::array joins{longest((*sides)[0]), longest((*sides)[1])};
        if (surface.kind != SurfaceKind::Freeform) {
            const Vec3 a = profileNormal(face, joins[0]);
            const Vec3 b = profileNormal(face, joins[1]);
            const bool longWayRound =
                surface.kind != SurfaceKind::Torus && m_graph.sweptAngle({face}, surface.axis) > pi;
            if (angleBetween(a, b) > widestFilletTurn || longWayRound)
                return std::nullopt;
        }
        // Of two tangent arcs in an outline, only the tighter is a fillet.
        const auto isTighter = [&](int join) {
            const Surface& other = surfaceOf(beyond(face, join));
            return other.kind == surface.kind && other.radius < 0.97 * radius &&
                   (!surface.hasAxis() || parallel(other.axis.direction, surface.axis.direction));
        };
        if (anyOf(joins, isTighter))
            return std::nullopt;
        return Blend{face, FeatureType::Fillet, surface.hollow,
                     surface.isCylinder() || surface.kind == SurfaceKind::Torus ? radius : 0, *sides};
    }

    /// How far the face beyond a join reaches away from it.
    [[nodiscard]] double supportWidth(int face, int join) const
    {
        const Face& support = m_graph.faces[beyond(face, join)];
        const std::vector<Vec3>& points = m_graph.joins[join].points;
        const size_t middle = points.size() / 2;
        const Vec3 away =
            unit(cross(m_graph.joins[join].sideOpposite(face).normal, points[middle + 1] - points[middle - 1]));
        // A face with very many samples is wide; measuring it for each of its chamfers would take quadratic time.
        if (support.samples.size() > 400)
            return std::sqrt(support.area);
        return m_graph.extent({beyond(face, join)}, away).length();
    }

    [[nodiscard]] std::optional<Blend> chamferBetween(int face, const std::array<Indices, 2>& sides, double width) const
    {
        const std::array joins{longest(sides[0]), longest(sides[1])};
        const Join& a = m_graph.joins[joins[0]];
        const Join& b = m_graph.joins[joins[1]];
        const bool cutsACorner = a.convexity == b.convexity && std::min(a.turn, b.turn) > degrees(13) &&
                                 std::abs(a.turn + b.turn - pi / 2) < degrees(11);
        if (!cutsACorner || width > widestChamferShare * bodySize(face) ||
            width > widestChamferToSupport * std::max(supportWidth(face, joins[0]), supportWidth(face, joins[1])))
            return std::nullopt;
        return Blend{face, FeatureType::Chamfer, a.convexity == Convexity::Concave,
                     width * std::cos(std::min(a.turn, b.turn)), sides};
    }

    [[nodiscard]] std::optional<Blend> roundChamfer(int face) const
    {
        const Axis& axis = surfaceOf(face).axis;
        const auto sides = twoSides(
            filtered(m_adjacency.joinsAt(face), [&](int join) { return runsAround(face, join); }), [&](int a, int b) {
                return std::abs(axis.heightOf(middleOf(a)) - axis.heightOf(middleOf(b))) < 5 * tolerance::length;
            });
        if (!sides)
            return std::nullopt;
        Interval radii;
        for (const Indices& side : *sides)
            radii.add(axis.distanceTo(middleOf(longest(side))));
        const bool atMouth =
            surfaceOf(face).hollow && m_graph.joins[longest(sides->front())].convexity == Convexity::Convex;
        if (atMouth && radii.length() > narrowestCountersinkShare * radii.low &&
            m_graph.sweptAngle({face}, axis) > degrees(200))
            return std::nullopt;
        return chamferBetween(face, *sides, radii.length() / std::sin(surfaceOf(face).halfAngle));
    }

    /// The cone that takes the corners off a nut or a bolt head: a circle on one side, the flats on the other.
    [[nodiscard]] std::optional<Blend> turnedCorners(int face) const
    {
        const Surface& cone = surfaceOf(face);
        Blend blend{
            .face = face, .type = FeatureType::Chamfer, .size = m_graph.extent({face}, cone.axis.direction).length()};
        for (const int join : m_adjacency.joinsAt(face)) {
            const Surface& other = surfaceOf(beyond(face, join));
            const bool isEnd = other.isPlane() && parallel(other.axis.direction, cone.axis.direction);
            const bool isFlat = other.isPlane() && perpendicular(other.axis.direction, cone.axis.direction);
            if (m_graph.joins[join].convexity != Convexity::Convex || !(isEnd || isFlat))
                return std::nullopt;
            blend.sides.at(isEnd ? 0 : 1).push_back(join);
        }
        const bool small = blend.size < widestChamferShare * bodySize(face);
        return !cone.hollow && small && !blend.sides[0].empty() && blend.sides[1].size() >= 2 ? std::optional(blend)
                                                                                              : std::nullopt;
    }

    [[nodiscard]] std::optional<Blend> flatChamfer(int face) const
    {
        const Indices joins = m_adjacency.joinsAt(face);
        const Indices oblique = filtered(joins, [&](int join) {
            const Join& edge = m_graph.joins[join];
            return edge.convexity != Convexity::Smooth && edge.turn < degrees(79) && !edge.sideOf(face).innerLoop &&
                   surfaceOf(beyond(face, join)).isPlane();
        });
        std::optional<Blend> best;
        for (const int lead : oblique) {
            const Vec3 along = chordOf(lead);
            const Vec3 athwart = cross(surfaceOf(face).axis.direction, along);
            const auto sides = twoSides(
                filtered(oblique, [&](int join) { return parallel(chordOf(join), along, 0.01); }), [&](int a, int b) {
                    return std::abs(dot(middleOf(a) - middleOf(b), athwart)) < 5 * tolerance::length;
                });
            if (!sides)
                continue;
            const double width = m_graph.extent({face}, athwart).length();
            // A slope that ends on a little floor of its own is the wall of a notch.
            const bool onOwnFloor = anyOf(joins, [&](int join) {
                return m_graph.joins[join].convexity == Convexity::Concave &&
                       m_graph.joins[lead].convexity == Convexity::Convex &&
                       m_graph.faces[beyond(face, join)].area < 0.27 * width * width &&
                       parallel(surfaceOf(beyond(face, join)).axis.direction, along);
            });
            const auto chamfer = onOwnFloor ? std::nullopt : chamferBetween(face, *sides, width);
            if (chamfer && (!best || clearlyAbove(best->size, chamfer->size)))
                best = chamfer;
        }
        return best;
    }

    const FaceGraph& m_graph;
    FaceAdjacency m_adjacency;
    std::vector<double> m_bodySizes;
};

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
