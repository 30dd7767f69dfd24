#include "core/reuse/history/edge_blend.h"

#include "core/features/blends/blends.h"

namespace cognate::history {
namespace {

/// The legs of a chamfer are equal, and two blends of one size, within this many millimetres.
constexpr double sameLegWithin = 0.0061;
/// A freeform blend is only an approximation, so it takes the size of another that is within this share.
constexpr double roughSizeWithin = 0.031;

/// The nearest point that lies on both surfaces, by Newton's method.
std::optional<Vec3> nearestOnBoth(const Surface& a, const Surface& b, const Vec3& start)
{
    constexpr int rounds = 12;
    constexpr double leastSineSquared = 1e-3;
    Vec3 point = start;
    for (int round = 0; round < rounds; ++round) {
        const Vec3 m = a.normalAt(point);
        const Vec3 n = b.normalAt(point);
        const Vec3 along = cross(m, n);
        const double sineSquared = dot(along, along);
        if (sineSquared < leastSineSquared)
            return {};
        point += (along * dot(start - point, along) - cross(n, along) * a.heightOf(point) -
                  cross(along, m) * b.heightOf(point)) /
                 sineSquared;
    }
    const bool converged = std::abs(a.heightOf(point)) + std::abs(b.heightOf(point)) < tolerance::length / 10;
    return converged ? std::optional(point) : std::nullopt;
}

/// Points along a join that keep clear of its ends. The middle one, which comes first, is exact.
std::vector<Vec3> pointsInside(const Join& join)
{
    std::vector<Vec3> points{join.points[join.points.size() / 2]};
    for (const double share : {0.07, 0.29, 0.71, 0.93}) {
        const double at = share * (sizeOf(join.points) - 1);
        const int before = static_cast<int>(at);
        points.push_back(join.points[before] + (join.points[before + 1] - join.points[before]) * (at - before));
    }
    return points;
}

std::optional<EdgeBlend> measured(const Blend& blend, const FaceGraph& graph)
{
    EdgeBlend result{blend.face, blend.type == FeatureType::Fillet, blend.hollow};
    const auto supportAt = [&](int join) { return graph.joins[join].sideOpposite(blend.face).face; };
    std::array<double, 2> legs{};
    for (const int side : {0, 1}) {
        Indices joins = blend.sides.at(side);
        sortBy(joins, [&](int join) { return graph.joins[join].length; });
        for (const int join : joins) {
            const std::vector<Vec3> points = pointsInside(graph.joins[join]);
            const int facing = maxBy(blend.sides.at(1 - side), [&](int other) {
                return -distance(pointsInside(graph.joins[other]).front(), points.front());
            });
            const Surface& own = graph.faces[supportAt(join)].surface;
            const Surface& other = graph.faces[supportAt(facing)].surface;
            const bool isAnalytic = own.kind != SurfaceKind::Freeform && other.kind != SurfaceKind::Freeform;
            const auto corner = isAnalytic ? nearestOnBoth(own, other, points.front()) : std::nullopt;
            if (!corner)
                return {};
            legs.at(side) = distance(*corner, points.front());
            result.supports.push_back(supportAt(join));
            for (const Vec3& point : points)
                if (const auto onEdge = nearestOnBoth(own, other, point))
                    result.edge.push_back(*onEdge);
        }
    }
    const Surface& surface = graph.faces[blend.face].surface;
    const bool isRough = surface.kind == SurfaceKind::Freeform;
    if (!result.isFillet && std::abs(legs[0] - legs[1]) > (isRough ? roughSizeWithin * legs[0] : sameLegWithin))
        return {};
    result.supports = sortedUnique(result.supports);
    result.leg = std::max(legs[0], legs[1]);
    result.size = result.isFillet ? surface.radius : (legs[0] + legs[1]) / 2;
    return result.size > 0 ? std::optional(result) : std::nullopt;
}

void equaliseSizes(EdgeBlends& blends, const FaceGraph& graph)
{
    const auto isRough = [&](const EdgeBlend& blend) {
        return graph.faces[blend.face].surface.kind == SurfaceKind::Freeform;
    };
    sortBy(blends,
           [&](const EdgeBlend& blend) { return std::pair(isRough(blend), -sortKey(graph.faces[blend.face].area)); });
    for (auto blend = blends.begin(); blend != blends.end(); ++blend) {
        const double within = isRough(*blend) ? roughSizeWithin * blend->size : sameLegWithin;
        const auto like = std::find_if(blends.begin(), blend, [&](const EdgeBlend& other) {
            return other.isFillet == blend->isFillet && std::abs(other.size - blend->size) < within;
        });
        const double perMillimetre = isRough(*blend) ? 100 : 10'000;
        blend->size = like != blend ? like->size : std::round(blend->size * perMillimetre) / perMillimetre;
    }
}

} // namespace

EdgeBlends edgeBlendsOf(const Target& target, const PartLayout& part)
{
    const std::vector<Blend> found = filtered(findBlends(target.graph, {}), [&](const Blend& blend) {
        const Feature& owner = part.featureAt(blend.face);
        // A tree leaves edges that are merely broken with their feature.
        constexpr double brokenEdge = 0.13;
        return blend.type != FeatureType::Other &&
               (owner.isBlend() ? owner.style == Style::Plain
                                : !owner.isTexture() && blend.size > 0 && blend.size < brokenEdge);
    });
    EdgeBlends blends;
    for (const Blend& blend : found)
        if (const auto one = blend.sides[0].empty() ? std::nullopt : measured(blend, target.graph))
            blends.push_back(*one);
    equaliseSizes(blends, target.graph);

    // A patch may touch only another patch, which the second round finds.
    for (int round = 0; round < 2; ++round)
        for (const Blend& blend : found) {
            if (!blend.sides[0].empty() || blend.size > 0 ||
                anyOf(blends, [&](const EdgeBlend& known) { return known.face == blend.face; }))
                continue;
            const EdgeBlends beside = filtered(
                blends, [&](const EdgeBlend& other) { return contains(part.neighbours[blend.face], other.face); });
            if (beside.empty())
                continue;
            EdgeBlend patch = maxBy(beside, &EdgeBlend::leg);
            patch.face = blend.face;
            patch.edge.clear();
            for (const EdgeBlend& other : beside)
                append(patch.supports, other.supports);
            patch.supports = sortedUnique(patch.supports);
            blends.push_back(patch);
        }
    return blends;
}

EdgeBlends withoutFaces(EdgeBlends blends, const Indices& faces, const PartLayout& part)
{
    std::erase_if(blends, [&](const EdgeBlend& blend) { return contains(faces, blend.face); });
    const Indices left = mapped(blends, &EdgeBlend::face);
    std::erase_if(blends, [&](const EdgeBlend& blend) {
        return blend.isPatch() && !anyOf(part.neighbours[blend.face], [&](int face) { return contains(left, face); });
    });
    return blends;
}

} // namespace cognate::history
