// Turns loose triangles into a mesh that faces outward and shades well.
//
// Corners are welded on a fine grid, and triangles that share a side are gathered into shells. Each shell is first made
// to agree with most of its own triangles, and is then turned so that it encloses a positive volume. A cavity follows
// the shell around it. No point is moved out of its cell, and the order of the triangles is kept. Gaps are not closed:
// a side that has no neighbour, or more than one, stays a border, and a shell that is wide open is not turned.

#include "core/io/mesh_welding.h"

#include "core/base/logging.h"

#include <boost/pending/disjoint_sets.hpp>

namespace cognate {
namespace {

/// Facets that meet at more than this angle have an edge between them. No regular polygon turns by exactly this much.
constexpr double creaseAngle = degrees(33.7);
/// The size of a welding cell, as a share of the mesh's length, width and height together. It is a few times the
/// rounding of a float. Fingerprints depend on it, so it must not change.
constexpr double weldingCellShare = 3.7e-7;
/// A shell has an inside if its openings make up less than this share of its area: a box that lacks one side of six
/// has, and a hemisphere has not.
constexpr double mostOpenShare = 0.27;
/// A divisor is raised to this, so that a mesh or a fan without any size gives zeros instead of a division by zero.
constexpr double leastDivisor = 1e-30;
constexpr int noTwin = -1;

/// Triangles that share their points. Corner c belongs to triangle c / 3, and names the side that starts there.
struct Welded {
    std::vector<Mesh::Point> points;
    Indices pointAt; ///< This is the number of the point at each corner.

    static int next(int corner) { return corner - corner % 3 + (corner + 1) % 3; }
    [[nodiscard]] int triangleCount() const { return sizeOf(pointAt) / 3; }
    [[nodiscard]] Vec3 at(int corner) const { return toVec3(points[pointAt[corner]]); }
    [[nodiscard]] Vec3 areaVector(int triangle) const
    {
        const Vec3 first = at(3 * triangle);
        return cross(at(3 * triangle + 1) - first, at(3 * triangle + 2) - first) / 2;
    }
    void flip(int triangle) { std::swap(pointAt[3 * triangle + 1], pointAt[3 * triangle + 2]); }
};

struct Bounds {
    std::array<Interval, 3> ranges;

    void add(const Mesh::Point& point)
    {
        for (int i = 0; i < 3; ++i)
            ranges.at(i).add(point.at(i));
    }
    [[nodiscard]] bool holds(const Bounds& other) const
    {
        return allOf(std::array{0, 1, 2}, [&](int i) {
            return ranges.at(i).low < other.ranges.at(i).low && ranges.at(i).high > other.ranges.at(i).high;
        });
    }
};

/// Corners in one cell of a very fine grid become one point, and triangles that collapse are dropped.
Welded weld(const std::vector<Mesh::Point>& corners)
{
    Bounds bounds;
    for (const Mesh::Point& corner : corners)
        bounds.add(corner);
    const double cell = std::max(sumOf(bounds.ranges, &Interval::length) * weldingCellShare, leastDivisor);
    std::vector<std::pair<std::array<long, 3>, int>> cells(corners.size());
    for (const int corner : indicesOf(corners)) {
        const auto step = [&](int i) { return std::lround((corners[corner].at(i) - bounds.ranges.at(i).low) / cell); };
        cells[corner] = {{step(0), step(1), step(2)}, corner};
    }
    std::sort(cells.begin(), cells.end());

    Welded welded;
    Indices pointAt(corners.size());
    for (const int i : indicesOf(cells)) {
        if (i == 0 || cells[i].first != cells[i - 1].first)
            welded.points.push_back(corners[cells[i].second]);
        pointAt[cells[i].second] = sizeOf(welded.points) - 1;
    }
    for (auto p = pointAt.begin(); p != pointAt.end(); p += 3)
        if (p[0] != p[1] && p[1] != p[2] && p[2] != p[0])
            welded.pointAt.insert(welded.pointAt.end(), p, p + 3);
    return welded;
}

/// Returns for each side the other triangle's side along it. There is none at a border, or where more than two meet.
Indices twinsOf(const Welded& welded)
{
    std::vector<std::pair<std::pair<int, int>, int>> sides(welded.pointAt.size());
    for (const int side : indicesOf(sides))
        sides[side] = {std::minmax(welded.pointAt[side], welded.pointAt[Welded::next(side)]), side};
    std::sort(sides.begin(), sides.end());

    Indices twins(sides.size(), noTwin);
    for (auto first = sides.begin(); first != sides.end();) {
        const auto last = std::find_if(first, sides.end(), [&](const auto& s) { return s.first != first->first; });
        if (last - first == 2) {
            twins[first[0].second] = first[1].second;
            twins[first[1].second] = first[0].second;
        }
        first = last;
    }
    return twins;
}

/// Flips the triangles that face against most of their shell, and returns the shells.
std::vector<Indices> unifyShells(Welded& welded)
{
    const Indices twins = twinsOf(welded);
    std::vector<bool> seen(welded.triangleCount());
    std::vector<bool> againstSeed(welded.triangleCount());
    std::vector<Indices> shells;
    for (int seed = 0; seed < welded.triangleCount(); ++seed) {
        if (seen[seed])
            continue;
        seen[seed] = true;
        Indices shell{seed};
        for (size_t i = 0; i < shell.size(); ++i)
            for (const int side : {3 * shell[i], 3 * shell[i] + 1, 3 * shell[i] + 2})
                if (const int twin = twins[side]; twin != noTwin && !seen[twin / 3]) {
                    seen[twin / 3] = true;
                    againstSeed[twin / 3] = againstSeed[side / 3] != (welded.pointAt[side] == welded.pointAt[twin]);
                    shell.push_back(twin / 3);
                }
        const bool seedIsWrong = 2 * countOf(shell, [&](int t) -> bool { return againstSeed[t]; }) > sizeOf(shell);
        for (const int triangle : shell)
            if (againstSeed[triangle] != seedIsWrong)
                welded.flip(triangle);
        shells.push_back(std::move(shell));
    }
    return shells;
}

struct Enclosure {
    Indices triangles;
    Bounds bounds;
    double volume = 0; ///< It is negative if the shell faces inward, and 0 if it is too open to have an inside.
};

Enclosure enclosureOf(const Welded& welded, const Indices& shell)
{
    Enclosure enclosure{.triangles = shell};
    Vec3 opening;
    Vec3 moment;
    double area = 0;
    for (const int triangle : shell) {
        const Vec3 vector = welded.areaVector(triangle);
        opening += vector;
        area += norm(vector);
        moment += welded.at(3 * triangle) * norm(vector);
        for (int corner = 0; corner < 3; ++corner)
            enclosure.bounds.add(welded.points[welded.pointAt[3 * triangle + corner]]);
    }
    if (norm(opening) < mostOpenShare * area)
        enclosure.volume =
            sumOf(shell, [&](int t) { return dot(welded.at(3 * t) - moment / area, welded.areaVector(t)) / 3; });
    return enclosure;
}

/// A shell within another may be a cavity, which rightly faces inward, so it only follows the one around it.
void turnOutward(Welded& welded, const std::vector<Indices>& shells)
{
    auto enclosures = mapped(shells, [&](const Indices& shell) { return enclosureOf(welded, shell); });
    std::erase_if(enclosures, [](const Enclosure& enclosure) { return enclosure.volume == 0; });
    sortBy(enclosures, [](const Enclosure& enclosure) { return -std::abs(enclosure.volume); });
    for (const Enclosure& enclosure : enclosures) {
        const Enclosure& outermost = *std::find_if(enclosures.begin(), enclosures.end(), [&](const Enclosure& other) {
            return &other == &enclosure || other.bounds.holds(enclosure.bounds);
        });
        if (outermost.volume < 0)
            for (const int triangle : enclosure.triangles)
                welded.flip(triangle);
    }
}

Mesh shaded(const Welded& welded)
{
    Mesh mesh{.faces = {{}}};
    const Indices twins = twinsOf(welded);
    // The corners around a point that no crease separates make one vertex.
    boost::disjoint_sets_with_storage<> fans(twins.size());
    for (const int side : indicesOf(twins)) {
        const int twin = twins[side];
        if (twin != noTwin && welded.pointAt[side] != welded.pointAt[twin] &&
            angleBetween(welded.areaVector(side / 3), welded.areaVector(twin / 3)) < creaseAngle)
            fans.union_set(side, Welded::next(twin));
        else if (twin < side)
            mesh.edges.push_back(
                {welded.points[welded.pointAt[side]], welded.points[welded.pointAt[Welded::next(side)]]});
    }

    // Normals are weighted by area, so that a large flat stays flat beside the small facets of a fillet.
    std::vector<Vec3> normals(twins.size());
    for (const int corner : indicesOf(twins))
        normals[fans.find_set(corner)] += welded.areaVector(corner / 3);

    Mesh::Patch& patch = mesh.faces.front();
    Indices vertexOfFan(twins.size());
    for (const int corner : indicesOf(twins))
        if (fans.find_set(corner) == corner) {
            const Vec3 normal = normals[corner] / std::max(norm(normals[corner]), leastDivisor);
            const auto pack = [](double value) {
                return static_cast<std::int8_t>(std::lround(value * Mesh::Vertex::normalScale));
            };
            vertexOfFan[corner] = sizeOf(patch.vertices);
            patch.vertices.add(
                {welded.points[welded.pointAt[corner]], {pack(normal.x), pack(normal.y), pack(normal.z), 0}});
        }
    const auto vertexAt = [&](int corner) { return vertexOfFan[fans.find_set(corner)]; };
    for (int corner = 0; corner < sizeOf(twins); corner += 3)
        patch.triangles.add({vertexAt(corner), vertexAt(corner + 1), vertexAt(corner + 2)});
    return mesh;
}

} // namespace

Mesh weldedMesh(const std::vector<Mesh::Point>& corners)
{
    Welded welded = weld(corners);
    const std::vector<Indices> shells = unifyShells(welded);
    qCDebug(logging::files) << "Welding kept" << welded.triangleCount() << "of" << corners.size() / 3 << "triangles, in"
                            << shells.size() << "shells";
    turnOutward(welded, shells);
    return shaded(welded);
}

} // namespace cognate
