#include "core/shape/comparison/mesh_poses.h"

#include <Eigen/Cholesky>

#include <span>

namespace cognate {
namespace {

/// Two principal spreads count as equal if their ratio is this close to 1. This and the values below were chosen by
/// trial, and lengths among them are shares of the radius of gyration.
constexpr double equalSpreadSlack = 0.031;
/// In the first step, a point at this distance from the other mesh has half the weight.
constexpr double firstOutlierGap = 0.1;
/// That distance shrinks by this factor with each step.
constexpr double outlierGapDecay = 0.6;
/// That distance never shrinks below this.
constexpr double leastOutlierGap = 2e-3;
/// This damping holds still what is free to slide, such as a shaft's spin.
constexpr double icpDamping = 1e-3;
/// A point this close lies on the mesh, so the triangle's normal replaces the direction of the gap.
constexpr double onSurfaceGap = 1e-5;
/// The iteration ends when a step moves the mesh by less than this.
constexpr double convergedMotion = 1e-6;
/// A probe at this distance counts half in closeness().
constexpr double halfClosenessGap = 0.05;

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
        if (std::abs(ratio - 1) > equalSpreadSlack)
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

/// Refines a pose by iterative closest points (ICP). Each step solves the linearised point-to-plane problem, with
/// Cauchy weights that discount distant points more and more. The scale and the handedness stay as they are. It finds
/// only a local optimum, and stops after a fixed number of steps.
Placement refinedByIcp(const PreparedMesh& a, const std::vector<Vec3>& points, Placement pose)
{
    using Vector6 = Eigen::Matrix<double, 6, 1>;
    using Matrix6 = Eigen::Matrix<double, 6, 6>;
    constexpr int mostSteps = 16;
    const double radius = a.measures.radius();
    double outlierGap = firstOutlierGap * radius;
    for (int step = 0; step < mostSteps; ++step) {
        Matrix6 normalMatrix = Matrix6::Identity() * icpDamping;
        Vector6 rightSide = Vector6::Zero();
        for (const Vec3& original : points) {
            const Vec3 point = pose(original);
            const auto foot = a.tree.footOf(point);
            const double gap = distance(foot.point, point);
            const Vec3 normal = gap > onSurfaceGap * radius ? (foot.point - point) / gap : foot.normal;
            const Vec3 lever = cross(point - a.measures.centre, normal) / radius;
            const Vector6 row(lever.x, lever.y, lever.z, normal.x, normal.y, normal.z);
            const double weight = 1 / (1 + std::pow(gap / outlierGap, 2));
            normalMatrix += weight * row * row.transpose();
            rightSide += weight * dot(foot.point - point, normal) * row;
        }
        const Vector6 motion = normalMatrix.ldlt().solve(rightSide);
        const Vec3 spin = Vec3{motion[0], motion[1], motion[2]} / radius;
        for (Vec3& axis : pose.axes)
            axis = turnedAbout(axis, unit(spin), norm(spin));
        pose.shift = turnedAbout(pose.shift - a.measures.centre, unit(spin), norm(spin)) + a.measures.centre +
                     Vec3{motion[3], motion[4], motion[5]};
        if (motion.norm() < convergedMotion * radius)
            break;
        outlierGap = std::max(outlierGapDecay * outlierGap, leastOutlierGap * radius);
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
    const double near = halfClosenessGap * a.measures.radius();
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
    auto poses = closestFirst(mapped(starts, [&](const Placement& start) { return refinedByIcp(a, b.probes, start); }));
    // Few probes fall on a small hole, and it may be all that keeps a round part from spinning.
    const auto many = mapped(std::span(b.spots).first(std::min(b.spots.size(), finalProbeCount)), &Spot::point);
    poses.front() = refinedByIcp(a, many, poses.front());
    return poses;
}

} // namespace cognate
