// A block is three pairs of opposite levels in one frame. Its sides are the outermost levels, except where such a level
// is only the top of a boss: that one meets too few of the other sides, and the next level in is tried. A body that has
// lost one side altogether, or that bulges beyond its flat faces, is no block.

#include "core/features/bases/base.h"
#include "core/features/bases/levels.h"
#include "core/features/description_length.h"
#include "core/features/faces/measuring.h"

#include <map>
#include <set>

namespace cognate {
namespace {

constexpr int sideCount = 6;
/// The sides that remain cover at least this share of the box's surface. With less, the box is not what one sees.
constexpr double leastCoverage = 0.27;

Feature describeBlock(const BlendSuppressedGraph& unblended, const Indices& faces, const Box& box)
{
    Feature block{.type = FeatureType::Primary, .profile = Profile::Rectangular, .faces = faces};
    measureAlong(block, unblended,
                 box.axes.at(maxBy(indicesOf(box.axes), [&](int i) { return -box.ranges.at(i).length(); })));
    auto lengths = mapped(box.ranges, &Interval::length);
    std::sort(lengths.begin(), lengths.end());
    block.sizes = {.length = lengths[2], .width = lengths[1], .depth = lengths[0]};
    block.style = block.sizes.depth < thickestPlate * block.sizes.width ? Style::Plate : Style::Block;
    return block;
}

/// The search for the six sides of a block in one frame. Side 2i faces along axis i, and side 2i + 1 against it.
class BlockFit {
public:
    BlockFit(const Claims& claims, const std::array<Vec3, 3>& axes) : m_unblended(claims.unblended()), m_axes(axes)
    {
        for (int side = 0; side < sideCount; ++side)
            m_levels.push_back(levelsFacing(claims, normalOf(side)));
    }

    std::optional<Base> fit()
    {
        if (anyOf(m_levels, [](const auto& levels) { return levels.empty(); }))
            return {};
        // The outermost level may be the top of a boss. Step in from such levels, the least likely side first.
        for (Indices loose = looseSides(); !loose.empty(); loose = looseSides()) {
            const int side = maxBy(loose, [&](int s) { return -sortKey(levelOf(s).area); });
            if (++m_chosen.at(side) == sizeOf(m_levels[side]))
                return {};
        }

        Box box{.axes = m_axes};
        double boxArea = 0;
        for (int axis = 0; axis < 3; ++axis)
            box.ranges.at(axis) = {-levelOf(2 * axis + 1).height, levelOf(2 * axis).height};
        for (int axis = 0; axis < 3; ++axis)
            boxArea += 2 * box.ranges.at(axis).length() * box.ranges.at((axis + 1) % 3).length();

        const Indices faces = connectedSides();
        const double area = m_unblended.graph().area(faces);
        const bool solid = allOf(box.ranges, [](const Interval& range) { return range.length() > tolerance::length; });
        if (!solid || !holds(faces) || area + gapArea(faces) < leastCoverage * boxArea)
            return {};
        return Base{{describeBlock(m_unblended, faces, box)}, cost::block, box, area};
    }

private:
    [[nodiscard]] Vec3 normalOf(int side) const { return m_axes.at(side / 2) * (side % 2 == 0 ? 1 : -1); }
    [[nodiscard]] const Level& levelOf(int side) const { return m_levels[side][m_chosen.at(side)]; }

    [[nodiscard]] std::map<int, int> sideOfFaces() const
    {
        std::map<int, int> sideOf;
        for (int side = 0; side < sideCount; ++side)
            for (const int face : levelOf(side).faces)
                sideOf[face] = side;
        return sideOf;
    }

    /// The sides that meet too few of the others, while a level further in meets more.
    [[nodiscard]] Indices looseSides() const
    {
        const std::map<int, int> sideOf = sideOfFaces();
        const auto sidesMet = [&](const Level& level) {
            std::set<int> met;
            for (const int face : level.faces)
                for (const Link& link : m_unblended.links(face))
                    if (link.isConvex() && link.isOuter() && sideOf.contains(link.to))
                        met.insert(sideOf.at(link.to));
            return sizeOf(met);
        };
        return filtered(indicesOf(m_levels), [&](int side) {
            const int met = sidesMet(levelOf(side));
            const auto carriesIt = [&](const Level& level) {
                return level.height < levelOf(side).height && sidesMet(level) >= (met == 0 ? 1 : 4) &&
                       level.area > levelOf(side).area;
            };
            return met < 2 && anyOf(m_levels[side], carriesIt);
        });
    }

    /// The sides' faces, without the tops of islands that happen to be level with one.
    [[nodiscard]] Indices connectedSides() const
    {
        const std::map<int, int> sideOf = sideOfFaces();
        Indices faces;
        for (int side = 0; side < sideCount; ++side) {
            const Indices joined = filtered(levelOf(side).faces, [&](int face) {
                return anyOf(m_unblended.links(face), [&](const Link& link) { return sideOf.contains(link.to); });
            });
            append(faces, joined.empty() ? levelOf(side).faces : joined);
        }
        return faces;
    }

    /// Whether the sides stay inside the outermost levels. If not, the body ends in something that is not flat.
    [[nodiscard]] bool holds(const Indices& faces) const
    {
        return allOf(indicesOf(m_levels), [&](int side) {
            return m_unblended.graph().extent(faces, normalOf(side)).high <
                   m_levels[side].front().height + tolerance::sampled;
        });
    }

    /// The area of the openings in the faces, which does not make a housing any less of a block.
    [[nodiscard]] double gapArea(const Indices& faces) const
    {
        const std::set<int> members(faces.begin(), faces.end());
        double area = 0;
        for (const Join& join : m_unblended.graph().joins)
            for (const Join::Side& side : join.sides) {
                if (!side.innerLoop || !members.contains(side.face))
                    continue;
                const Axis& plane = m_unblended.surface(side.face).axis;
                const double sense = side.face == join.sides[0].face ? -0.5 : 0.5;
                for (size_t i = 1; i < join.points.size(); ++i)
                    area += sense * dot(cross(join.points[i - 1] - plane.origin, join.points[i] - plane.origin),
                                        plane.direction);
            }
        return area;
    }

    const BlendSuppressedGraph& m_unblended;
    std::array<Vec3, 3> m_axes;
    std::vector<std::vector<Level>> m_levels;
    std::array<int, sideCount> m_chosen{};
};

} // namespace

Bases proposeBlocks(const Claims& claims)
{
    const std::vector<Vec3> directions = mainDirections(claims);
    std::vector<std::array<Vec3, 3>> frames;
    for (const int a : indicesOf(directions))
        for (int b = a + 1; b < sizeOf(directions); ++b) {
            const auto inFrame = [&](const std::array<Vec3, 3>& frame) {
                return countOf(frame, [&](const Vec3& axis) {
                           return parallel(axis, directions[a]) || parallel(axis, directions[b]);
                       }) == 2;
            };
            if (perpendicular(directions[a], directions[b]) && !anyOf(frames, inFrame))
                frames.push_back({directions[a], directions[b], unit(cross(directions[a], directions[b]))});
        }

    constexpr int mostBlocks = 2;
    Bases blocks;
    for (const auto& frame : frames)
        if (auto block = BlockFit(claims, frame).fit())
            blocks.push_back(std::move(*block));
    return mostPromising(std::move(blocks), mostBlocks);
}

} // namespace cognate
