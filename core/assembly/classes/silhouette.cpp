#include "core/assembly/classes/silhouette.h"

namespace cognate {
namespace {

// The thresholds in this file were chosen by trial.

/// A tooth ends where the radius falls below this share of the tooth depth.
constexpr double toothGapLevel = 0.37;
/// A tooth starts where the radius rises above this share of the depth. The two levels differ so that noise in the mesh
/// is not counted.
constexpr double toothTipLevel = 0.63;
/// Teeth are this many times as deep as the sides of a polygon with as many corners, such as a coarsely meshed circle.
constexpr double minToothOverPolygon = 1.7;
/// Teeth are deeper by this share of the radius again, which rules out ripples.
constexpr double minToothDepth = 0.013;
/// Waves that are deeper than this share of the radius are spokes or blades.
constexpr double maxToothDepth = 0.43;
/// A sector of a plain ring reaches out to this share of the outer radius.
constexpr double fullOuterRadius = 0.97;
/// A sector of a plain ring reaches in to this multiple of the bore's radius.
constexpr double fullBoreRadius = 1.03;
/// This share of a plain ring's sectors is full, which leaves room for a slit.
constexpr double minFullSectors = 0.9;
/// Keeps a flat mesh from causing a division by zero.
constexpr double tinyAxialLength = 1e-9;
/// A cross product that is smaller than this has no reliable sign.
constexpr double collinearRounding = 1e-12;

constexpr int sliceCount = 64;
constexpr int sectorCount = 720;

/// Counts how often the radius rises and falls in one turn. Returns 0 if the waves are too shallow or too deep for
/// teeth.
int wavesIn(const std::vector<double>& radii)
{
    const auto [low, high] = std::ranges::minmax(radii);
    const double depth = high - low;
    int waves = 0;
    bool up = radii.back() > low + depth / 2;
    for (const double radius : radii)
        if (up ? radius < low + toothGapLevel * depth : radius > low + toothTipLevel * depth) {
            up = !up;
            waves += up ? 1 : 0;
        }
    const double polygonDepth = 1 - std::cos(pi / std::max(waves, 1));
    return depth > (minToothOverPolygon * polygonDepth + minToothDepth) * high && depth < maxToothDepth * high ? waves
                                                                                                               : 0;
}

} // namespace

Silhouette::Silhouette(const Mesh& mesh, const Axis& axis) : byHeight(sliceCount), bySector(sectorCount)
{
    const Interval heights = mesh.extent(axis.direction);
    length = std::max(heights.length(), tinyAxialLength);
    const Vec3 u = anyPerpendicular(axis.direction);
    const Vec3 v = cross(axis.direction, u);
    const auto local = [&](const Vec3& p) {
        return Vec3{dot(p - axis.origin, u), dot(p - axis.origin, v), (dot(p, axis.direction) - heights.low) / length};
    };
    const auto addEdge = [&](const Vec3& from, const Vec3& to) {
        const double turn = angleBetween({from.x, from.y, 0}, {to.x, to.y, 0}) / (2 * pi);
        const int steps = 1 + static_cast<int>(2 * std::max(std::abs(to.z - from.z) * sliceCount, turn * sectorCount));
        for (int step = 0; step < steps; ++step) {
            const Vec3 point = from + (to - from) * (1.0 * step / steps);
            const double away = std::hypot(point.x, point.y);
            const double azimuth = std::atan2(point.y, point.x) / (2 * pi) + 1;
            radius = std::max(radius, away);
            byHeight[std::clamp(static_cast<int>(point.z * sliceCount), 0, sliceCount - 1)].add(away);
            bySector[static_cast<int>(azimuth * sectorCount) % sectorCount].add(away);
        }
    };
    for (const Mesh::Patch& patch : mesh.faces)
        for (const auto& [i, j, k] : patch.triangles) {
            const std::array corners{local(patch.vertices[i].point()), local(patch.vertices[j].point()),
                                     local(patch.vertices[k].point())};
            int sidesTurningLeft = 0;
            for (int side = 0; side < 3; ++side) {
                const Vec3& from = corners.at(side);
                const Vec3& to = corners.at((side + 1) % 3);
                addEdge(from, to);
                // A triangle covers the axis if all its sides pass it on one hand. The test is made slightly off the
                // axis, because a vertex may lie exactly on it.
                constexpr Vec3 nearAxis{1.3e-3, 0.7e-3, 0};
                const double turn = cross(from - nearAxis, to - nearAxis).z;
                sidesTurningLeft += turn > collinearRounding ? 1 : turn < -collinearRounding ? -1 : 0;
            }
            bored &= std::abs(sidesTurningLeft) < 3;
        }
}

int Silhouette::teeth() const
{
    if (closure() < 1)
        return 0;
    return std::max(wavesIn(mapped(bySector, &Interval::high)), teethInBore());
}

int Silhouette::teethInBore() const
{
    return bored && closure() == 1 ? wavesIn(mapped(bySector, &Interval::low)) : 0;
}

double Silhouette::closure() const
{
    return 1.0 * countOf(bySector, [](const Interval& radii) { return !radii.isEmpty(); }) / sectorCount;
}

bool Silhouette::isAnnular() const
{
    const double bore = boreRadius();
    const auto isFull = [&](const Interval& radii) {
        return radii.high > fullOuterRadius * radius && radii.low < fullBoreRadius * bore;
    };
    return countOf(bySector, isFull) > minFullSectors * sectorCount;
}

double Silhouette::boreRadius() const
{
    return bored ? std::ranges::min(mapped(byHeight, &Interval::low)) : 0;
}

} // namespace cognate
