#pragma once

#include "core/base/collections.h"
#include "core/base/vec3.h"

#include <array>
#include <memory>

namespace cognate {

/// An axis-aligned bounding box that starts empty and grows.
struct AlignedBox {
    std::array<Interval, 3> sides;

    template <class Points>
    static AlignedBox around(const Points& points, double margin)
    {
        AlignedBox box;
        for (const Vec3& point : points)
            for (const double offset : {-margin, margin}) {
                box.sides[0].add(point.x + offset);
                box.sides[1].add(point.y + offset);
                box.sides[2].add(point.z + offset);
            }
        return box;
    }

    [[nodiscard]] Vec3 low() const { return {sides[0].low, sides[1].low, sides[2].low}; }
    [[nodiscard]] Vec3 high() const { return {sides[0].high, sides[1].high, sides[2].high}; }
    [[nodiscard]] double diagonal() const
    {
        return std::hypot(sides[0].length(), sides[1].length(), sides[2].length());
    }
    [[nodiscard]] bool meets(const AlignedBox& other) const;
    [[nodiscard]] std::array<Vec3, 8> corners() const;
};

/// Boxes in an R-tree, for finding those that meet another.
class BoxTree {
public:
    explicit BoxTree(const std::vector<AlignedBox>& boxes);

    /// The indices of the boxes that intersect this one, in rising order.
    [[nodiscard]] Indices meeting(const AlignedBox& box) const;

private:
    struct Tree;
    std::shared_ptr<const Tree> m_tree;
};

} // namespace cognate
