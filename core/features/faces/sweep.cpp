#include "core/features/faces/sweep.h"

namespace cognate {
namespace {

/// The rising angles of some directions about `axis`, followed by the first again a turn later.
std::vector<double> anglesAbout(const Vec3& axis, const std::vector<Vec3>& directions)
{
    const Vec3 u = anyPerpendicular(axis);
    const Vec3 v = cross(axis, u);
    auto angles = mapped(directions, [&](const Vec3& d) { return std::atan2(dot(d, v), dot(d, u)); });
    std::sort(angles.begin(), angles.end());
    if (!angles.empty())
        angles.push_back(angles.front() + 2 * pi);
    return angles;
}

/// The steps from each distinct direction to the next.
std::vector<double> gapsAbout(const Vec3& axis, const std::vector<Vec3>& directions)
{
    const std::vector<double> angles = anglesAbout(axis, directions);
    std::vector<double> gaps;
    for (size_t i = 1; i < angles.size(); ++i)
        if (angles[i] - angles[i - 1] > tolerance::angle)
            gaps.push_back(angles[i] - angles[i - 1]);
    return gaps;
}

std::vector<Vec3> normalsOf(const FaceGraph& graph, const Indices& faces)
{
    std::vector<Vec3> normals;
    for (const int index : faces) {
        const Face& face = graph.faces[index];
        append(normals, face.surface.isPlane() ? std::vector{face.surface.axis.direction}
                                               : mapped(face.samples, &Sample::normal));
    }
    return filtered(normals, [](const Vec3& normal) { return norm(normal) > 0; });
}

bool isMultipleOf(double angle, double step)
{
    return std::abs(std::remainder(angle, step)) < 3 * tolerance::angle;
}

Profile polygonProfile(const std::vector<double>& gaps, int sides)
{
    const auto allMultiplesOf = [&](double step) {
        return allOf(gaps, [&](double gap) { return isMultipleOf(gap, step); });
    };
    constexpr int fewestFacetsOfACircle = 11; // Nobody draws a polygon of more sides for its own sake.
    constexpr double evenFacetsWithin = degrees(1);
    if (sides >= fewestFacetsOfACircle &&
        allOf(gaps, [&](double gap) { return std::abs(gap - 2 * pi / sides) < evenFacetsWithin; }))
        return Profile::Circular;
    if (sides > sizeOf(gaps) || sides < 2) // Two walls face the same way, so the outline is not convex.
        return Profile::Other;
    if (allMultiplesOf(degrees(90)))
        return Profile::Rectangular;
    if (allMultiplesOf(degrees(120)))
        return Profile::Triangular;
    if (allMultiplesOf(degrees(60)) && anyOf(gaps, [](double gap) { return gap < degrees(90); }))
        return Profile::Hexagonal;
    return sides == 3 && allOf(gaps, [](double gap) { return gap < pi - tolerance::angle; }) ? Profile::Triangular
                                                                                             : Profile::Other;
}

/// Two ends of one radius, and flats that touch both.
bool isObround(const BlendSuppressedGraph& unblended, const Indices& curved, const Indices& flats)
{
    const Surface& end = unblended.surface(curved.front());
    const auto alike = [&](int face) {
        const Surface& surface = unblended.surface(face);
        return surface.isCylinder() && surface.hollow == end.hollow && sameLength(surface.radius, end.radius);
    };
    const auto tangent = [&](int flat) {
        return allOf(curved, [&](int face) {
            return std::abs(std::abs(unblended.surface(flat).heightOf(unblended.surface(face).axis.origin)) -
                            end.radius) < tolerance::sampled;
        });
    };
    return curved.size() <= 2 && !flats.empty() && flats.size() <= 2 && allOf(curved, alike) && allOf(flats, tangent);
}

} // namespace

bool isWallAlong(const Face& face, const Vec3& direction, double within)
{
    if (face.surface.isPlane())
        return perpendicular(face.surface.axis.direction, direction, within);
    if (face.surface.isCylinder() || face.surface.isCone())
        return std::acos(std::min(1.0, std::abs(dot(face.surface.axis.direction, direction)))) +
                   face.surface.halfAngle <=
               within;
    return face.surface.kind == SurfaceKind::Freeform &&
           allOf(face.samples, [&](const Sample& sample) { return perpendicular(sample.normal, direction, within); });
}

bool isEndAcross(const Face& face, const Vec3& direction)
{
    return face.surface.isPlane() && parallel(face.surface.axis.direction, direction);
}

Sweep sweepAlong(const FaceGraph& graph, const Indices& faces, const Vec3& direction)
{
    Sweep sweep{.direction = direction};
    for (const int index : faces) {
        const Face& face = graph.faces[index];
        (isEndAcross(face, direction)   ? sweep.ends
         : isWallAlong(face, direction) ? sweep.walls
                                        : sweep.rest)
            .push_back(index);
    }
    sweep.explained = 1 - graph.area(sweep.rest) / std::max(graph.area(faces), tolerance::leastDivisor);
    if (const auto gaps = gapsAbout(direction, normalsOf(graph, sweep.walls)); !gaps.empty())
        sweep.closure = 2 * pi - *std::max_element(gaps.begin(), gaps.end());
    return sweep;
}

std::vector<Sweep> plausibleSweeps(const BlendSuppressedGraph& unblended, const Indices& faces)
{
    constexpr int mostFacesTried = 12;
    Indices largest = faces;
    sortBy(largest, [&](int face) { return -sortKey(unblended.face(face).area); });
    // Cut between sizes, never among equal faces, whose order is an accident.
    if (sizeOf(largest) > mostFacesTried) {
        const double least = unblended.face(largest[mostFacesTried]).area;
        std::erase_if(largest, [&](int face) { return clearlyAbove(least, unblended.face(face).area); });
    }

    std::vector<Vec3> directions;
    const auto offer = [&](const Vec3& d) {
        if (norm(d) > 0 && !anyOf(directions, [&](const Vec3& known) { return parallel(known, d); }))
            directions.push_back(d);
    };
    for (const int index : largest) {
        const Face& face = unblended.face(index);
        if (face.surface.isPlane() || face.surface.hasAxis())
            offer(face.surface.axis.direction);
        for (const Link& link : unblended.links(index)) {
            const Surface& other = unblended.surface(link.to);
            if (link.inner || !other.isPlane())
                continue;
            if (!face.surface.isPlane() || link.innerThere)
                offer(other.axis.direction);
            if (face.surface.isPlane() && (faces.size() == 2 || contains(faces, link.to)))
                offer(unit(cross(face.surface.axis.direction, other.axis.direction)));
        }
    }
    if (directions.empty())
        directions.push_back(anyPerpendicular({0, 0, 1}));
    return mapped(directions, [&](const Vec3& direction) { return sweepAlong(unblended.graph(), faces, direction); });
}

Profile ringProfile(const BlendSuppressedGraph& unblended, const Sweep& sweep)
{
    const Indices walls =
        mapped(unblended.bySurface(sweep.walls), [](const Indices& pieces) { return pieces.front(); });
    const Indices flats = filtered(walls, [&](int face) { return unblended.surface(face).isPlane(); });
    const Indices curved = filtered(walls, [&](int face) { return !unblended.surface(face).isPlane(); });
    if (curved.empty())
        return polygonProfile(gapsAbout(sweep.direction, normalsOf(unblended.graph(), flats)), sizeOf(flats));
    if (walls.size() == 1 && unblended.surface(walls.front()).hasAxis())
        return Profile::Circular;
    return isObround(unblended, curved, flats) ? Profile::Obround : Profile::Other;
}

} // namespace cognate
