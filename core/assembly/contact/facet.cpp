#include "core/assembly/contact/facet.h"

#include "core/shape/comparison/triangle_tree.h"

namespace cognate {
namespace {

/// Lets a point on a facet's edge count as inside in spite of rounding.
constexpr double edgeRounding = 1e-9;
/// Keeps parallel edges from causing a division by zero.
constexpr double tinySquaredLength = 1e-30;
/// A projected overlap of fewer square millimetres than this is rounding: the facets only share an edge.
constexpr double leastProjectedArea = 1e-9;

/// The distance of a point from a facet's edge, times the length of the edge. It is positive on the inner side.
double insetFrom(const ContactFacet& facet, int edge, const Vec3& point)
{
    const Vec3& from = facet.corners.at(edge);
    return dot(cross(facet.corners.at((edge + 1) % 3) - from, point - from), facet.normal);
}

/// Adds up the points at which the edges of one facet pass through another.
void addPiercings(const ContactFacet& edges, const ContactFacet& pierced, double shortfall, Vec3& sum, int& count)
{
    for (int edge = 0; edge < 3; ++edge) {
        const Vec3& from = edges.corners.at(edge);
        const Vec3& to = edges.corners.at((edge + 1) % 3);
        const double start = pierced.heightOf(from);
        const double end = pierced.heightOf(to);
        if ((start > -shortfall) == (end > -shortfall))
            continue;
        const Vec3 point = from + (to - from) * std::clamp(start / (start - end), 0.0, 1.0);
        if (allOf(std::array{0, 1, 2}, [&](int side) { return insetFrom(pierced, side, point) >= -edgeRounding; })) {
            sum += point;
            ++count;
        }
    }
}

/// The point of the segment from `a` to `b` that is nearest to the line through `c` and `d`.
Vec3 nearestToLine(const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& d)
{
    const Vec3 line = unit(d - c);
    const Vec3 way = across(b - a, line);
    return a + (b - a) * std::clamp(dot(c - a, way) / std::max(dot(way, way), tinySquaredLength), 0.0, 1.0);
}

} // namespace

Interval ContactFacet::heightsOf(const ContactFacet& other) const
{
    Interval heights;
    for (const Vec3& corner : other.corners)
        heights.add(heightOf(corner));
    return heights;
}

bool ContactFacet::isNear(const Vec3& point, double margin) const
{
    return std::abs(heightOf(point)) <= sag + margin &&
           distance(nearestOnTriangle(corners, point), point) <= sag + margin;
}

std::optional<ProjectedOverlap> projectedOverlapOn(const ContactFacet& base, const ContactFacet& facet)
{
    constexpr size_t mostCorners = 9; // Clipping a triangle by a triangle gives six, unless rounding adds some.
    std::array<Vec3, mostCorners> outline{facet.corners[0], facet.corners[1], facet.corners[2]};
    size_t count = 3;
    for (int edge = 0; edge < 3; ++edge) {
        const auto before = outline;
        const size_t known = std::exchange(count, 0);
        for (size_t i = 0; i < known && count + 2 <= mostCorners; ++i) {
            const Vec3& from = before.at(i);
            const Vec3& to = before.at((i + 1) % known);
            const double start = insetFrom(base, edge, from);
            const double end = insetFrom(base, edge, to);
            if (start > 0)
                outline.at(count++) = from;
            if ((start > 0) != (end > 0))
                outline.at(count++) = from + (to - from) * (start / (start - end));
        }
    }
    ProjectedOverlap overlap;
    // The outline has been clipped by the three edges (Sutherland-Hodgman). It is convex, so a fan gives its centroid.
    for (size_t i = 2; i < count; ++i) {
        const double area = norm(cross(outline.at(i - 1) - outline[0], outline.at(i) - outline[0])) / 2;
        overlap.middle += (outline[0] + outline.at(i - 1) + outline.at(i)) * (area / 3);
        overlap.area += area;
    }
    if (overlap.area < leastProjectedArea)
        return std::nullopt;
    overlap.middle = overlap.middle / overlap.area;
    return overlap;
}

std::optional<Vec3> crossingOf(const ContactFacet& a, const ContactFacet& b, double shortfall)
{
    Vec3 sum;
    int count = 0;
    addPiercings(a, b, shortfall, sum, count);
    addPiercings(b, a, shortfall, sum, count);
    return count > 0 ? std::optional(sum / count) : std::nullopt;
}

std::pair<Vec3, Vec3> nearestPointsOf(const ContactFacet& a, const ContactFacet& b)
{
    if (const std::optional<Vec3> crossing = crossingOf(a, b))
        return {*crossing, *crossing};
    std::pair<Vec3, Vec3> best{a.corners[0], b.corners[0]};
    const auto offer = [&](const Vec3& onA, const Vec3& onB) {
        if (dot(onA - onB, onA - onB) < dot(best.first - best.second, best.first - best.second))
            best = {onA, onB};
    };
    for (int i = 0; i < 3; ++i) {
        offer(a.corners.at(i), nearestOnTriangle(b.corners, a.corners.at(i)));
        offer(nearestOnTriangle(a.corners, b.corners.at(i)), b.corners.at(i));
        for (int j = 0; j < 3; ++j) {
            const auto& [p, q] = std::tie(a.corners.at(i), a.corners.at((i + 1) % 3));
            const auto& [r, s] = std::tie(b.corners.at(j), b.corners.at((j + 1) % 3));
            offer(nearestToLine(p, q, r, s), nearestToLine(r, s, p, q));
        }
    }
    return best;
}

} // namespace cognate
