#include "core/model/face_graph.h"

namespace cognate {

Interval FaceGraph::extent(const Indices& some, const Vec3& direction) const
{
    Interval range;
    for (const int face : some)
        for (const Sample& sample : faces[face].samples)
            range.add(dot(sample.point, direction));
    return range;
}

double FaceGraph::area(const Indices& some) const
{
    return sumOf(some, [&](int face) { return faces[face].area; });
}

Vec3 FaceGraph::centroid(const Indices& some) const
{
    Vec3 moment;
    for (const int face : some)
        moment += faces[face].centroid * faces[face].area;
    return moment / std::max(area(some), tolerance::leastDivisor);
}

double FaceGraph::sweptAngle(const Indices& some, const Axis& axis) const
{
    const Vec3 u = anyPerpendicular(axis.direction);
    const Vec3 v = cross(axis.direction, u);
    std::vector<double> angles;
    for (const int face : some)
        for (const Sample& sample : faces[face].samples)
            if (const Vec3 radial = axis.radialTo(sample.point); norm(radial) > tolerance::length)
                angles.push_back(std::atan2(dot(radial, v), dot(radial, u)));
    if (angles.empty())
        return 0;
    std::sort(angles.begin(), angles.end());

    // Samples along an arc are at most about 15° apart, so only a gap of over two such steps is a real opening.
    constexpr double widestSamplingGap = degrees(33);
    double covered = 2 * pi;
    double previous = angles.back() - 2 * pi;
    for (const double angle : angles) {
        if (angle - previous > widestSamplingGap)
            covered -= angle - previous;
        previous = angle;
    }
    return covered;
}

double FaceGraph::size(const Indices& some) const
{
    const Vec3 centre = centroid(some);
    double reach = 0;
    for (const int face : some)
        for (const Sample& sample : faces[face].samples)
            reach = std::max(reach, distance(sample.point, centre));
    return 2 * reach;
}

} // namespace cognate
