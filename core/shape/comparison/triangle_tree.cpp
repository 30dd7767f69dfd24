#include "core/shape/comparison/triangle_tree.h"

namespace cognate {
namespace {

/// This keeps the side of a collapsed triangle from causing a division by zero.
constexpr double leastSquaredSide = 1e-100;

Vec3 lowerOf(const Vec3& a, const Vec3& b)
{
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::min(a.z, b.z)};
}

Vec3 upperOf(const Vec3& a, const Vec3& b)
{
    return {std::max(a.x, b.x), std::max(a.y, b.y), std::max(a.z, b.z)};
}

} // namespace

Vec3 nearestOnTriangle(const std::array<Vec3, 3>& corners, const Vec3& point)
{
    const Vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
    Vec3 nearest;
    double least = std::numeric_limits<double>::infinity();
    for (int i = 0; i < 3; ++i) {
        const Vec3 side = corners[(i + 1) % 3] - corners[i];
        const Vec3 offset = point - corners[i];
        if (dot(cross(side, offset), normal) > 0)
            continue;
        const Vec3 along = side * std::clamp(dot(offset, side) / std::max(dot(side, side), leastSquaredSide), 0.0, 1.0);
        if (const double squared = dot(offset - along, offset - along); squared < least) {
            least = squared;
            nearest = corners[i] + along;
        }
    }
    return std::isfinite(least) ? nearest : point - normal * (dot(point - corners[0], normal) / dot(normal, normal));
}

double TriangleTree::Node::distanceTo(const Vec3& point) const
{
    return distance(point, lowerOf(upperOf(point, low), high));
}

TriangleTree::TriangleTree(const Mesh& mesh)
{
    for (const int face : indicesOf(mesh.faces))
        for (const Mesh::Patch& patch = mesh.faces[face]; const auto& triangle : patch.triangles) {
            const auto at = [&](int corner) { return patch.vertices[triangle.at(corner)].point(); };
            m_triangles.push_back({{at(0), at(1), at(2)}, sagOf(patch, triangle), face});
        }
    if (!m_triangles.empty())
        addNode(0, sizeOf(m_triangles));
}

int TriangleTree::addNode(int begin, int end)
{
    constexpr int mostInALeaf = 4;
    const auto middleOf = [](const Triangle& t) { return t.corners[0] + t.corners[1] + t.corners[2]; };
    Node node{.low = m_triangles[begin].corners[0], .high = m_triangles[begin].corners[0], .begin = begin, .end = end};
    Vec3 lowestMiddle = middleOf(m_triangles[begin]);
    Vec3 highestMiddle = lowestMiddle;
    for (int i = begin; i < end; ++i) {
        node.sag = std::max(node.sag, m_triangles[i].sag);
        lowestMiddle = lowerOf(lowestMiddle, middleOf(m_triangles[i]));
        highestMiddle = upperOf(highestMiddle, middleOf(m_triangles[i]));
        for (const Vec3& corner : m_triangles[i].corners) {
            node.low = lowerOf(node.low, corner);
            node.high = upperOf(node.high, corner);
        }
    }
    const int index = sizeOf(m_nodes);
    m_nodes.push_back(node);
    if (end - begin <= mostInALeaf)
        return index;

    const Vec3 spread = highestMiddle - lowestMiddle;
    const auto widest = maxBy(std::array{&Vec3::x, &Vec3::y, &Vec3::z}, [&](auto axis) { return spread.*axis; });
    const int half = (begin + end) / 2;
    std::nth_element(m_triangles.begin() + begin, m_triangles.begin() + half, m_triangles.begin() + end,
                     [&](const Triangle& a, const Triangle& b) { return middleOf(a).*widest < middleOf(b).*widest; });
    addNode(begin, half);
    const int second = addNode(half, end);
    m_nodes[index].second = second;
    return index;
}

TriangleTree::Foot TriangleTree::footOf(const Vec3& point) const
{
    COGNATE_REQUIRE(!m_nodes.empty());
    Foot foot;
    double gap = std::numeric_limits<double>::infinity();
    searchNearest(0, point, foot, gap);
    foot.normal = unit(foot.normal);
    return foot;
}

void TriangleTree::searchNearest(int index, const Vec3& point, Foot& foot, double& gap) const
{
    const Node& node = m_nodes[index];
    if (node.second == 0) {
        for (int i = node.begin; i < node.end; ++i) {
            const auto& corners = m_triangles[i].corners;
            if (const Vec3 nearest = nearestOnTriangle(corners, point); distance(nearest, point) < gap) {
                gap = distance(nearest, point);
                foot = {nearest, cross(corners[1] - corners[0], corners[2] - corners[0])};
            }
        }
        return;
    }
    const std::pair first(m_nodes[index + 1].distanceTo(point), index + 1);
    const std::pair second(m_nodes[node.second].distanceTo(point), node.second);
    for (const auto& [away, child] : {std::min(first, second), std::max(first, second)})
        if (away < gap)
            searchNearest(child, point, foot, gap);
}

bool TriangleTree::touches(const Vec3& point, double margin) const
{
    return !m_nodes.empty() && touches(0, point, margin);
}

bool TriangleTree::touchesAll(const std::vector<Spot>& spots, const Placement& pose, double margin) const
{
    return allOf(spots, [&](const Spot& spot) { return touches(pose(spot.point), margin + spot.slack * pose.scale); });
}

bool TriangleTree::touches(int index, const Vec3& point, double margin) const
{
    const Node& node = m_nodes[index];
    if (node.distanceTo(point) > margin + node.sag)
        return false;
    if (node.second != 0)
        return touches(index + 1, point, margin) || touches(node.second, point, margin);
    return std::any_of(m_triangles.begin() + node.begin, m_triangles.begin() + node.end, [&](const Triangle& triangle) {
        return distance(nearestOnTriangle(triangle.corners, point), point) <= margin + triangle.sag;
    });
}

template <class Test, class Visit>
void TriangleTree::visit(int index, Test mayEnter, Visit take) const
{
    if (index >= sizeOf(m_nodes) || !mayEnter(m_nodes[index]))
        return;
    const Node& node = m_nodes[index];
    if (node.second == 0) {
        std::for_each(m_triangles.begin() + node.begin, m_triangles.begin() + node.end, take);
    } else {
        visit(index + 1, mayEnter, take);
        visit(node.second, mayEnter, take);
    }
}

Indices TriangleTree::facesNear(const Vec3& point, double margin) const
{
    Indices faces;
    visit(
        0, [&](const Node& node) { return node.distanceTo(point) <= margin; },
        [&](const Triangle& triangle) {
            if (!contains(faces, triangle.face) &&
                distance(nearestOnTriangle(triangle.corners, point), point) <= margin)
                faces.push_back(triangle.face);
        });
    return faces;
}

bool TriangleTree::encloses(const Vec3& point) const
{
    // A ray in a direction that no designer would choose meets no edge, so its crossings can simply be counted.
    constexpr Vec3 ray = obliqueKeyDirection;
    const auto stepsTo = [&](const Vec3& corner) {
        return std::array{(corner.x - point.x) / ray.x, (corner.y - point.y) / ray.y, (corner.z - point.z) / ray.z};
    };
    bool inside = false;
    visit(
        0,
        [&](const Node& node) {
            const auto enters = stepsTo(node.low);
            const auto leaves = stepsTo(node.high);
            return std::max({enters[0], enters[1], enters[2], 0.0}) <= std::min({leaves[0], leaves[1], leaves[2]});
        },
        [&](const Triangle& triangle) {
            const Vec3 a = triangle.corners[0] - point;
            const Vec3 b = triangle.corners[1] - point;
            const Vec3 c = triangle.corners[2] - point;
            const double sense = dot(cross(a, b), c);
            if (sense * dot(cross(a, b), ray) > 0 && sense * dot(cross(b, c), ray) > 0 &&
                sense * dot(cross(c, a), ray) > 0)
                inside = !inside;
        });
    return inside;
}

} // namespace cognate
