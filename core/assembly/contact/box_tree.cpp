#include "core/assembly/contact/box_tree.h"

// Boost.Geometry includes headers that Boost itself has retired.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace cognate {
namespace {

namespace geometry = boost::geometry;
using IndexedBox = geometry::model::box<geometry::model::point<double, 3, geometry::cs::cartesian>>;
using TreeEntry = std::pair<IndexedBox, int>;

IndexedBox indexed(const AlignedBox& box)
{
    const auto& [x, y, z] = box.sides;
    return {{x.low, y.low, z.low}, {x.high, y.high, z.high}};
}

} // namespace

bool AlignedBox::meets(const AlignedBox& other) const
{
    return allOf(std::array{0, 1, 2}, [&](int axis) { return sides.at(axis).overlap(other.sides.at(axis)) >= 0; });
}

std::array<Vec3, 8> AlignedBox::corners() const
{
    std::array<Vec3, 8> all;
    for (int corner = 0; corner < 8; ++corner) {
        const auto end = [&](int axis) { return (corner >> axis & 1) != 0 ? sides.at(axis).high : sides.at(axis).low; };
        all.at(corner) = {end(0), end(1), end(2)};
    }
    return all;
}

struct BoxTree::Tree {
    geometry::index::rtree<TreeEntry, geometry::index::linear<8>> entries;
};

BoxTree::BoxTree(const std::vector<AlignedBox>& boxes)
{
    std::vector<TreeEntry> entries;
    for (const int index : indicesOf(boxes))
        if (!boxes[index].sides[0].isEmpty())
            entries.emplace_back(indexed(boxes[index]), index);
    m_tree = std::make_shared<const Tree>(Tree{{entries.begin(), entries.end()}});
}

Indices BoxTree::meeting(const AlignedBox& box) const
{
    Indices found;
    m_tree->entries.query(
        geometry::index::intersects(indexed(box)),
        boost::make_function_output_iterator([&](const TreeEntry& entry) { found.push_back(entry.second); }));
    std::sort(found.begin(), found.end());
    return found;
}

} // namespace cognate
