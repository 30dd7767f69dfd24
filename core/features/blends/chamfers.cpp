#include "core/features/blends/blend_finder.h"

namespace cognate {
namespace {

/// At a lower angle a face is a draft or a taper of its neighbour.
constexpr double shallowestTurn = degrees(13);
/// A chamfer is narrower than this share of the wider face beside it. Otherwise it is a side in its own right.
constexpr double widestToSupport = 0.53;
/// An angle of exactly 45° along an edge that is this many times as long as the face is wide is a strong sign of a
/// chamfer. It may then be nearly as wide as its neighbours, but not as wide, or an octagon would be a chamfered
/// square.
constexpr double shortestMitre = 2.3;
constexpr double widestMitreToSupport = 0.87;
/// On the end of a pin there is no octagon to fear, and the chamfer may have taken most of both its neighbours.
constexpr double widestTurnedMitreToSupport = 1.7;
/// A cone at the mouth of a hole that is wider than this share of the hole's radius seats a screw head.
constexpr double narrowestCountersink = 0.43;

} // namespace

double BlendFinder::supportWidth(int face, int join) const
{
    const Face& support = m_graph.faces[beyond(face, join)];
    const std::vector<Vec3>& points = m_graph.joins[join].points;
    const size_t middle = points.size() / 2;
    const Vec3 away =
        unit(cross(m_graph.joins[join].sideOpposite(face).normal, points[middle + 1] - points[middle - 1]));
    // A face with very many samples is wide; measuring it for each of its chamfers would take quadratic time.
    constexpr size_t mostSamplesMeasured = 400;
    if (support.samples.size() > mostSamplesMeasured)
        return std::sqrt(support.area);
    return m_graph.extent({beyond(face, join)}, away).length();
}

std::optional<Blend> BlendFinder::chamferBetween(int face, const std::array<Indices, 2>& sides, double width) const
{
    const std::array joins{longest(sides[0]), longest(sides[1])};
    const Join& a = m_graph.joins[joins[0]];
    const Join& b = m_graph.joins[joins[1]];
    const bool cutsACorner = a.convexity == b.convexity && std::min(a.turn, b.turn) > shallowestTurn &&
                             std::abs(a.turn + b.turn - pi / 2) < squareWithin;
    if (!cutsACorner || width > widestChamferShare * bodySize(face))
        return std::nullopt;
    const bool isLongMitre = a.convexity == Convexity::Convex && std::abs(a.turn - b.turn) < tolerance::tangent &&
                             !surfaceOf(face).hollow && a.length > shortestMitre * width;
    const double widest = !isLongMitre               ? widestToSupport
                          : surfaceOf(face).isCone() ? widestTurnedMitreToSupport
                                                     : widestMitreToSupport;
    if (width > widest * std::max(supportWidth(face, joins[0]), supportWidth(face, joins[1])))
        return std::nullopt;
    return Blend{face, FeatureType::Chamfer, a.convexity == Convexity::Concave,
                 width * std::cos(std::min(a.turn, b.turn)), sides};
}

std::optional<Blend> BlendFinder::roundChamfer(int face) const
{
    const Axis& axis = surfaceOf(face).axis;
    const auto sides = twoSides(
        filtered(m_adjacency.joinsAt(face), [&](int join) { return runsAround(face, join); }), [&](int a, int b) {
            return std::abs(axis.heightOf(middleOf(a)) - axis.heightOf(middleOf(b))) < tolerance::sampled;
        });
    if (!sides)
        return std::nullopt;
    Interval radii;
    for (const Indices& side : *sides)
        radii.add(axis.distanceTo(middleOf(longest(side))));
    const bool atMouth =
        surfaceOf(face).hollow && m_graph.joins[longest(sides->front())].convexity == Convexity::Convex;
    if (atMouth && radii.length() > narrowestCountersink * radii.low &&
        m_graph.sweptAngle({face}, axis) > moreThanHalfATurn)
        return std::nullopt;
    return chamferBetween(face, *sides, radii.length() / std::sin(surfaceOf(face).halfAngle));
}

std::optional<Blend> BlendFinder::turnedCorners(int face) const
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

std::optional<Blend> BlendFinder::flatChamfer(int face) const
{
    constexpr double largestOwnFloor = 0.27; // Against the square on the slope's width.
    const Indices joins = m_adjacency.joinsAt(face);
    const Indices oblique = filtered(joins, [&](int join) {
        const Join& edge = m_graph.joins[join];
        return edge.convexity != Convexity::Smooth && edge.turn < pi / 2 - squareWithin &&
               !edge.sideOf(face).innerLoop && surfaceOf(beyond(face, join)).isPlane();
    });
    std::optional<Blend> best;
    for (const int lead : oblique) {
        const Vec3 along = chordOf(lead);
        const Vec3 athwart = cross(surfaceOf(face).axis.direction, along);
        const auto sides = twoSides(
            filtered(oblique, [&](int join) { return parallel(chordOf(join), along, sampledDirectionWithin); }),
            [&](int a, int b) { return std::abs(dot(middleOf(a) - middleOf(b), athwart)) < tolerance::sampled; });
        if (!sides)
            continue;
        const double width = m_graph.extent({face}, athwart).length();
        // A slope that ends on a little floor of its own is the wall of a notch.
        const bool onOwnFloor = anyOf(joins, [&](int join) {
            return m_graph.joins[join].convexity == Convexity::Concave &&
                   m_graph.joins[lead].convexity == Convexity::Convex &&
                   m_graph.faces[beyond(face, join)].area < largestOwnFloor * width * width &&
                   parallel(surfaceOf(beyond(face, join)).axis.direction, along);
        });
        const auto chamfer = onOwnFloor ? std::nullopt : chamferBetween(face, *sides, width);
        if (chamfer && (!best || clearlyAbove(best->size, chamfer->size)))
            best = chamfer;
    }
    return best;
}

std::optional<Blend> BlendFinder::stripChamfer(int face) const
{
    constexpr double steepestTurn = degrees(71);
    constexpr double equalTurnsWithin = degrees(6.7);
    constexpr double widestStrip = 0.043;         // Against the size of the body.
    constexpr double widestStripToSupport = 0.37; // Against the narrower of the faces beside it.
    constexpr double shortestStrip = 0.83;        // Against its width.
    const Indices joins = m_adjacency.joinsAt(face);
    const Indices oblique = filtered(joins, [&](int join) {
        const Join& edge = m_graph.joins[join];
        return edge.turn > shallowestTurn && edge.turn < steepestTurn && !edge.sideOf(face).innerLoop;
    });
    const auto sides = twoSides(oblique, [&](int a, int b) {
        return m_graph.faces[beyond(face, a)].surfaceGroup == m_graph.faces[beyond(face, b)].surfaceGroup;
    });
    if (!sides || (surfaceOf(face).isCone() && surfaceOf(face).hollow &&
                   m_graph.sweptAngle({face}, surfaceOf(face).axis) > moreThanHalfATurn))
        return std::nullopt;
    const std::array edges{longest((*sides)[0]), longest((*sides)[1])};
    const Join& a = m_graph.joins[edges[0]];
    const Join& b = m_graph.joins[edges[1]];
    const Indices farSide =
        filtered((*sides)[1], [&](int join) { return beyond(face, join) == beyond(face, edges[1]); });
    const double length = (lengthOf((*sides)[0]) + lengthOf(farSide)) / 2;
    const double width = m_graph.faces[face].area / length;
    const bool runAlongside = lengthOf(joins) < 2 * length + 4 * width && b.length > a.length / 2;
    if (a.convexity != b.convexity || std::abs(a.turn - b.turn) > equalTurnsWithin || !runAlongside ||
        length < shortestStrip * width || width > widestStrip * bodySize(face) ||
        width > widestStripToSupport * std::min(supportWidth(face, edges[0]), supportWidth(face, edges[1])))
        return std::nullopt;
    return Blend{face,
                 FeatureType::Chamfer,
                 a.convexity == Convexity::Concave,
                 width / (2 * std::cos(a.turn)),
                 {(*sides)[0], farSide}};
}

} // namespace cognate
