#include "core/interfaces/hole_layout.h"

#include "core/base/least_squares.h"

#include <optional>
#include <set>
#include <span>

namespace cognate {
namespace {

/// A frame in the plane, with its origin midway between two holes and its X toward the second.
struct PairFrame {
    Vec3 origin;
    Vec3 x;
    Vec3 y;

    PairFrame(const Vec3& from, const Vec3& to, bool mirrored = false)
        : origin((from + to) / 2), x(unit(to - from)), y(Vec3{-x.y, x.x, 0} * (mirrored ? -1 : 1))
    {
    }
    [[nodiscard]] Vec3 local(const Vec3& point) const { return {dot(point - origin, x), dot(point - origin, y), 0}; }
    [[nodiscard]] Vec3 global(const Vec3& point) const { return origin + x * point.x + y * point.y; }
};

/// The holes in order of their X, so that those near a place are found without trying them all.
class SortedHoles {
public:
    explicit SortedHoles(const HoleLayout& holes) : m_holes(holes), m_order(indicesOf(holes))
    {
        sortBy(m_order, [&](int hole) { return holes[hole].x; });
    }

    [[nodiscard]] std::span<const int> near(double x, double reach) const
    {
        const auto firstFrom = [&](double limit) {
            return std::partition_point(m_order.begin(), m_order.end(), [&](int i) { return m_holes[i].x < limit; });
        };
        return {firstFrom(x - reach), firstFrom(x + reach)};
    }

    [[nodiscard]] std::optional<LayoutPlacing> place(const HoleLayout& local, const PairFrame& frame,
                                                     const HoleFit& fits) const
    {
        LayoutPlacing placing;
        for (const int wanted : indicesOf(local)) {
            const Vec3 place = frame.global(local[wanted]);
            const std::span<const int> column = near(place.x, holePlaceSlack);
            const auto found = std::find_if(column.begin(), column.end(), [&](int hole) {
                return distance(m_holes[hole], place) < holePlaceSlack && !contains(placing.holes, hole) &&
                       fits(wanted, hole);
            });
            if (found == column.end())
                return std::nullopt;
            placing.holes.push_back(*found);
            placing.deviation = std::max(placing.deviation, distance(m_holes[*found], place));
        }
        return placing;
    }

private:
    const HoleLayout& m_holes;
    Indices m_order;
};

int furthestFrom(const Vec3& point, const HoleLayout& layout)
{
    return maxBy(indicesOf(layout), [&](int hole) { return distance(layout[hole], point); });
}

} // namespace

double spreadOf(const HoleLayout& layout)
{
    const Vec3 middle = meanOf(layout);
    return std::sqrt(sumOf(layout, [&](const Vec3& p) { return dot(p - middle, p - middle); }) / sizeOf(layout));
}

HoleLayout upright(const HoleLayout& layout)
{
    const Vec3 middle = meanOf(layout);
    HoleLayout best = mapped(layout, [&](const Vec3& place) { return place - middle; });
    double least = std::numeric_limits<double>::infinity();
    // Only a perforation has more holes than this, and its first ones already show the direction of its rows.
    constexpr int mostTried = 24;
    for (int from = 1; from < std::min(sizeOf(layout), mostTried); ++from)
        for (int to = 0; to < from; ++to) {
            const PairFrame frame(layout[from], layout[to]);
            HoleLayout turned = mapped(layout, [&](const Vec3& p) { return frame.local(p) - frame.local(middle); });
            Interval xs;
            Interval ys;
            for (const Vec3& place : turned) {
                xs.add(place.x);
                ys.add(place.y);
            }
            // The slack gives a row, whose rectangle has no area, a size too.
            const double area = (xs.length() + holePlaceSlack) * (ys.length() + holePlaceSlack);
            if (!clearlyAbove(least, area) && std::isfinite(least))
                continue;
            least = area;
            best = xs.length() >= ys.length() ? turned : mapped(turned, [](const Vec3& p) {
                return Vec3{p.y, -p.x, 0};
            });
        }
    return best;
}

std::vector<LayoutPlacing> placingsOf(const HoleLayout& layout, const HoleLayout& among, const HoleFit& fits, int most)
{
    COGNATE_REQUIRE(layout.size() >= 2);
    const int first = furthestFrom(meanOf(layout), layout);
    const int second = furthestFrom(layout[first], layout);
    const double span = distance(layout[first], layout[second]);
    const PairFrame own(layout[first], layout[second]);
    const HoleLayout local = mapped(layout, [&](const Vec3& place) { return own.local(place); });

    const SortedHoles sorted(among);
    std::vector<LayoutPlacing> placings;
    std::set<Indices> seen;
    for (int from = 0; from < sizeOf(among) && sizeOf(placings) < most; ++from) {
        if (!fits(first, from))
            continue;
        for (const int to : sorted.near(among[from].x, span + 2 * holePlaceSlack)) {
            if (to == from || std::abs(distance(among[from], among[to]) - span) > 2 * holePlaceSlack)
                continue;
            for (const bool mirrored : {false, true})
                if (auto placing = sorted.place(local, PairFrame(among[from], among[to], mirrored), fits);
                    placing && seen.insert(sortedUnique(placing->holes)).second)
                    placings.push_back(std::move(*placing));
        }
    }
    return placings;
}

bool areCongruent(const HoleLayout& a, const HoleLayout& b)
{
    return a.size() == b.size() && !placingsOf(a, b, anyHole, 1).empty();
}

} // namespace cognate
