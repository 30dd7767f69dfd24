#include "core/features/bases/wall_thickness.h"

#include "core/base/collections.h"

namespace cognate {
namespace {

constexpr double leastWallOverlap = 0.47;
/// Samples of two faces stand for one place of a wall if their normals are this nearly opposite.
constexpr double oppositeWithin = degrees(17);
/// Comparing more samples of a freeform face adds time and no certainty.
constexpr int mostSamplesCompared = 40;

std::vector<Sample> someSamplesOf(const Face& face)
{
    const int step = sizeOf(face.samples) / mostSamplesCompared + 1;
    std::vector<Sample> some;
    for (int index = 0; index < sizeOf(face.samples); index += step)
        some.push_back(face.samples[index]);
    return some;
}

std::optional<double> analyticOffset(const Face& front, const Face& back)
{
    const Surface& a = front.surface;
    const Surface& b = back.surface;
    const bool concentric = distance(a.axis.origin, b.axis.origin) < tolerance::concentric;
    bool isOffset = a.hollow != b.hollow;
    switch (a.kind) {
    case SurfaceKind::Plane: isOffset = sameDirection(a.axis.direction, -b.axis.direction); break;
    case SurfaceKind::Cylinder: isOffset &= coaxial(a.axis, b.axis); break;
    case SurfaceKind::Cone:
        isOffset &= coaxial(a.axis, b.axis) && sameDirection(a.axis.direction, b.axis.direction) &&
                    std::abs(a.halfAngle - b.halfAngle) < tolerance::angle;
        break;
    case SurfaceKind::Sphere: isOffset &= concentric; break;
    default:
        isOffset &=
            concentric && parallel(a.axis.direction, b.axis.direction) && sameLength(a.majorRadius, b.majorRadius);
    }
    return isOffset ? std::optional(-a.heightOf(back.samples.front().point)) : std::nullopt;
}

/// Only samples of a freeform face are known. Between two samples with nearly opposite normals, the distance along the
/// mean of the normals is the thickness, also where the wall curves between them.
std::optional<double> sampledOffset(const Face& front, const Face& back)
{
    constexpr double leastAgreement = 0.63;
    const std::vector<Sample> samples = someSamplesOf(front);
    std::vector<double> gaps;
    for (const Sample& sample : samples) {
        const Sample nearest = maxBy(back.samples, [&](const Sample& s) { return -distance(s.point, sample.point); });
        if (sameDirection(sample.normal, -nearest.normal, oppositeWithin))
            gaps.push_back(dot(sample.point - nearest.point, unit(sample.normal - nearest.normal)));
    }
    if (gaps.empty())
        return std::nullopt;
    std::sort(gaps.begin(), gaps.end());
    const double median = gaps[gaps.size() / 2];
    const int agreeing = countOf(gaps, [&](double gap) { return sameThickness(gap, median); });
    return agreeing > leastAgreement * sizeOf(samples) ? std::optional(median) : std::nullopt;
}

/// Compares the ranges that the larger face and the smaller one's image cover, in the smaller one's own directions.
bool lieBackToBack(const Face& smaller, const Face& larger, double thickness)
{
    const auto image = mapped(smaller.samples, [&](const Sample& s) { return s.point - s.normal * thickness; });
    const Vec3 centre = smaller.centroid;
    const Sample furthest = maxBy(smaller.samples, [&](const Sample& s) { return distance(s.point, centre); });
    const Vec3 u = smaller.surface.hasAxis() ? smaller.surface.axis.direction : unit(furthest.point - centre);
    const Vec3 v = unit(cross(u, furthest.normal));
    return allOf(std::array{u, v, unit(u + v), unit(u - v)}, [&](const Vec3& direction) {
        Interval own;
        Interval other;
        for (const Vec3& point : image)
            own.add(dot(point, direction));
        for (const Sample& sample : larger.samples)
            other.add(dot(sample.point, direction));
        return own.overlap(other) >= leastWallOverlap * std::min(own.length(), other.length()) - tolerance::length;
    });
}

} // namespace

std::optional<double> wallThickness(const Face& front, const Face& back)
{
    if (front.area > back.area)
        return wallThickness(back, front);
    const bool freeform = front.surface.kind == SurfaceKind::Freeform || back.surface.kind == SurfaceKind::Freeform;
    const bool curvedAlike =
        front.surface.isPlane() == back.surface.isPlane() && (freeform || front.surface.kind == back.surface.kind);
    if (front.samples.empty() || back.samples.empty() || !curvedAlike)
        return std::nullopt;
    const std::optional<double> gap = freeform ? sampledOffset(front, back) : analyticOffset(front, back);
    return gap && *gap > tolerance::concentric && lieBackToBack(front, back, *gap) ? gap : std::nullopt;
}

} // namespace cognate
