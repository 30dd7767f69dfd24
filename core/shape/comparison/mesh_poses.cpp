#include "core/shape/comparison/mesh_poses.h"

#include <Eigen/Cholesky>

#include <span>

namespace cognate {
namespace {

constexpr int probeCount = 96;
constexpr size_t finalProbeCount = 600;

Vec3 turnedAbout(const Vec3& v, const Vec3& axis, double angle)
{
    const Vec3 aside = across(v, axis);
    return v - aside + aside * std::cos(angle) + cross(axis, aside) * std::sin(angle);
}

/// Where two spreads are about equal, the axes between them are arbitrary, so the frame is also spun about the third.
std::vector<Frame> startingFrames(const MeshMeasures& measures, bool mirror)
{
    constexpr int spins = 36;
    const Frame frame = handed(measures.axes, mirror);
    std::vector<Frame> frames = quarterTurnsOf(frame);
    for (const int odd : {0, 2}) {
        const double ratio = measures.spreads.at(2 - odd) / measures.spreads[1];
        if (std::abs(ratio - 1) > 0.031)
            continue;
        for (int step = 0; step < 2 * spins; ++step) {
            Frame& spun = frames.emplace_back(frame);
            for (Vec3& axis : spun)
                axis = turnedAbout(turnedAbout(axis, frame[1], step < spins ? 0 : pi), frame.at(odd),
                                   2 * pi * step / spins);
        }
    }
    return frames;
}

/// Iterative closest points: each step is the small motion that best closes the gaps, with less say for wide ones.
Placement settled(const PreparedMesh& a, const std::vector<Vec3>& points, Placement pose)
{
    using Vector6 = Eigen::Matrix<double, 6, 1>;
    using Matrix6 = Eigen::Matrix<double, 6, 6>;
    constexpr int mostSteps = 16;
    const double radius = a.measures.radius();
    double wideGap = 0.1 * radius;
    for (int step = 0; step < mostSteps; ++step) {
        Matrix6 stiffness = Matrix6::Identity() * 1e-3; // Holds still what is free to slide, such as a shaft's spin.
        Vector6 pull = Vector6::Zero();
        for (const Vec3& original : points) {
            const Vec3 point = pose(original);
            const auto foot = a.tree.footOf(point);
            const double gap = distance(foot.point, point);
            const Vec3 normal = gap > 1e-5 * radius ? (foot.point - point) / gap : foot.normal;
            const Vec3 lever = cross(point - a.measures.centre, normal) / radius;
            const Vector6 row(lever.x, lever.y, lever.z, normal.x, normal.y, normal.z);
            const double weight = 1 / (1 + std::pow(gap / wideGap, 2));
            stiffness += weight * row * row.transpose();
            pull += weight * dot(foot.point - point, normal) * row;
        }
        const Vector6 motion = stiffness.ldlt().solve(pull);
        const Vec3 spin = Vec3{motion[0], motion[1], motion[2]} / radius;
        for (Vec3& axis : pose.axes)
            axis = turnedAbout(axis, unit(spin), norm(spin));
        pose.shift = turnedAbout(pose.shift - a.measures.centre, unit(spin), norm(spin)) + a.measures.centre +
                     Vec3{motion[3], motion[4], motion[5]};
        if (motion.norm() < 1e-6 * radius)
            break;
        wideGap = std::max(0.6 * wideGap, 2e-3 * radius);
    }
    return pose;
}

} // namespace

PreparedMesh::PreparedMesh(const Mesh& mesh, const MeshMeasures& ofMesh)
    : measures(ofMesh), tree(mesh), spots(scatteredSpots(mesh)), probes(probesOn(mesh, probeCount))
{
    for (const Mesh::Patch& patch : mesh.faces)
        append(vertices, mapped(patch.vertices, &Mesh::Vertex::point));
}

double closeness(const PreparedMesh& a, const PreparedMesh& b, const Placement& pose)
{
    const double near = 0.05 * a.measures.radius();
    const double sum = sumOf(b.probes, [&](const Vec3& probe) {
        const Vec3 point = pose(probe);
        return near / (near + distance(a.tree.footOf(point).point, point));
    });
    return sum / sizeOf(b.probes);
}

bool anyVertexPose(const PreparedMesh& a, const PreparedMesh& b, double scale, bool mirror, double margin,
                   const PoseTest& test)
{
    constexpr size_t mostCandidates = 512; // Every vertex of a ball is outermost.
    const Vec3 centre = a.measures.centre;
    const Vec3 first = maxBy(a.vertices, [&](const Vec3& p) { return distance(p, centre); }) - centre;
    const Vec3 second = maxBy(a.vertices, [&](const Vec3& p) { return norm(cross(p - centre, first)); }) - centre;
    const auto asFarOut = [&](const Vec3& wanted) {
        std::vector<Vec3> found;
        for (const Vec3& vertex : b.vertices)
            if (const Vec3 offset = (vertex - b.measures.centre) * scale;
                std::abs(norm(offset) - norm(wanted)) <= margin && found.size() < mostCandidates &&
                !contains(found, offset))
                found.push_back(offset);
        return found;
    };
    const Frame onto = handed(frameAlong(first, second), mirror);
    const std::vector<Vec3> seconds = asFarOut(second);
    for (const Vec3& p : asFarOut(first))
        for (const Vec3& q : seconds)
            if (std::abs(distance(p, q) - distance(first, second)) <= margin &&
                test(laying(frameAlong(p, q), b.measures.centre, onto, centre, scale)))
                return true;
    return false;
}

std::vector<Placement> fittedPoses(const PreparedMesh& a, const PreparedMesh& b, double scale, bool mirror)
{
    constexpr size_t mostFitted = 6;
    const auto closestFirst = [&](const std::vector<Placement>& poses) {
        const auto ratings = mapped(poses, [&](const Placement& pose) { return closeness(a, b, pose); });
        Indices order = indicesOf(poses);
        sortBy(order, [&](int i) { return -ratings[i]; });
        order.resize(std::min(order.size(), mostFitted));
        return mapped(order, [&](int i) { return poses[i]; });
    };
    const auto starts = closestFirst(mapped(startingFrames(a.measures, mirror), [&](const Frame& frame) {
        return laying(b.measures.axes, b.measures.centre, frame, a.measures.centre, scale);
    }));
    auto poses = closestFirst(mapped(starts, [&](const Placement& start) { return settled(a, b.probes, start); }));
    // Few probes fall on a small hole, and it may be all that keeps a round part from spinning.
    const auto many = mapped(std::span(b.spots).first(std::min(b.spots.size(), finalProbeCount)), &Spot::point);
    poses.front() = settled(a, many, poses.front());
    return poses;
}

} // namespace cognate
