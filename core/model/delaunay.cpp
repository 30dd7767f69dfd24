// The points are inserted one by one, with Lawson's flips. Then each side of a loop is flipped into being, as in
// Sloan's "A fast algorithm for generating constrained Delaunay triangulations".

#include "core/model/delaunay.h"

#include <bit>
#include <deque>

namespace cognate {
namespace {

__extension__ using WideInteger = __int128;

/// Returns twice the area of a triangle, which is positive if it runs anticlockwise.
std::int64_t turnOf(const GridPoint& a, const GridPoint& b, const GridPoint& c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// Tells whether a point lies strictly inside the circle around an anticlockwise triangle.
bool isInCircle(const GridPoint& a, const GridPoint& b, const GridPoint& c, const GridPoint& point)
{
    const auto lifted = [&](const GridPoint& p) {
        return WideInteger{(p.x - point.x) * (p.x - point.x) + (p.y - point.y) * (p.y - point.y)};
    };
    return lifted(a) * turnOf(point, b, c) + lifted(b) * turnOf(point, c, a) + lifted(c) * turnOf(point, a, b) > 0;
}

/// Triangle t has the sides 3t, 3t + 1 and 3t + 2, in anticlockwise order. Each side starts at a point, and has a twin
/// that runs back in the neighbouring triangle.
class Triangulation {
public:
    /// It starts as one triangle around the whole grid.
    explicit Triangulation(std::vector<GridPoint> points) : m_points(std::move(points)), m_sideFrom(m_points.size() + 3)
    {
        constexpr std::int64_t far = GridPoint::most;
        const int first = sizeOf(m_points);
        append(m_points, {{-far, -far}, {5 * far, -far}, {-far, 5 * far}});
        m_sides.reserve(6 * m_points.size());
        m_sides.resize(3);
        set(0, {first}, {first + 1}, {first + 2});
    }

    /// Returns false if the point is there already.
    bool insert(int point)
    {
        const int first = sideAround(m_points[point]);
        const Side ab = m_sides[first];
        const Side bc = m_sides[first + 1];
        const Side ca = m_sides[first + 2];
        if (m_points[point] == m_points[ab.from] || m_points[point] == m_points[bc.from] ||
            m_points[point] == m_points[ca.from])
            return false;
        // A point on a side leaves a triangle without area, which the first flip removes.
        const int second = sizeOf(m_sides);
        const int third = second + 3;
        m_sides.resize(third + 3);
        set(first, ab, {bc.from, second + 2}, {point, third + 1});
        set(second, bc, {ca.from, third + 2}, {point, first + 1});
        set(third, ca, {ab.from, first + 2}, {point, second + 1});
        m_doubtful = {first, second, third};
        while (!m_doubtful.empty())
            if (const int side = takeDoubtful(); isIllegal(side)) {
                const auto [one, other] = flip(side);
                m_doubtful.insert(m_doubtful.end(), {one + 1, other});
            }
        return true;
    }

    /// Makes the line between two points a side that no flip removes. Returns false if it runs through another point or
    /// across such a side.
    bool constrain(int from, int to)
    {
        int side = sideBetween(from, to);
        if (side < 0) {
            if (!clearWay(from, to))
                return false;
            side = sideBetween(from, to);
        }
        if (side < 0 || m_sides[side].isBorder)
            return false;
        m_sides[side].isBorder = m_sides[m_sides[side].twin].isBorder = true;
        return true;
    }

    /// Flips until the triangulation is Delaunay again, as far as the constraints let it.
    void relax()
    {
        m_doubtful = m_wasForced ? indicesOf(m_sides) : Indices();
        while (!m_doubtful.empty())
            if (const int side = takeDoubtful(); isIllegal(side)) {
                const auto [one, other] = flip(side);
                m_doubtful.insert(m_doubtful.end(), {one, one + 1, other, other + 1});
            }
    }

    /// Returns the triangles that lie behind an odd number of constraints.
    [[nodiscard]] std::vector<std::array<int, 3>> inside() const
    {
        std::vector<std::array<int, 3>> triangles;
        std::vector<bool> isReached(m_sides.size() / 3);
        for (std::vector open{std::pair(m_sideFrom.back() / 3, false)}; !open.empty();) {
            const auto [triangle, isInside] = open.back();
            open.pop_back();
            if (isReached[triangle])
                continue;
            isReached[triangle] = true;
            const int first = 3 * triangle;
            if (isInside)
                triangles.push_back({m_sides[first].from, m_sides[first + 1].from, m_sides[first + 2].from});
            for (int side = first; side < first + 3; ++side)
                if (m_sides[side].twin >= 0)
                    open.emplace_back(m_sides[side].twin / 3, isInside != m_sides[side].isBorder);
        }
        return triangles;
    }

private:
    struct Side {
        int from = 0;
        int twin = -1;
        bool isBorder = false;
    };

    static int next(int side) { return side % 3 == 2 ? side - 2 : side + 1; }
    static int previous(int side) { return side % 3 == 0 ? side + 2 : side - 1; }
    [[nodiscard]] const GridPoint& startOf(int side) const { return m_points[m_sides[side].from]; }
    [[nodiscard]] int endOf(int side) const { return m_sides[next(side)].from; }

    int takeDoubtful()
    {
        const int side = m_doubtful.back();
        m_doubtful.pop_back();
        return side;
    }

    void set(int first, const Side& a, const Side& b, const Side& c)
    {
        for (int side = first; const Side& content : {a, b, c}) {
            m_sides[side] = content;
            m_sideFrom[content.from] = side;
            if (content.twin >= 0)
                m_sides[content.twin].twin = side;
            ++side;
        }
    }

    /// Walks from the newest triangle to the one that holds a point, and returns its first side.
    [[nodiscard]] int sideAround(const GridPoint& point) const
    {
        int side = sizeOf(m_sides) - 1;
        for (int passed = 0; passed < 3; side = next(side))
            if (turnOf(startOf(side), startOf(next(side)), point) < 0) {
                side = m_sides[side].twin;
                passed = 1;
            } else {
                ++passed;
            }
        return side - side % 3;
    }

    [[nodiscard]] bool isIllegal(int side) const
    {
        const int twin = m_sides[side].twin;
        return twin >= 0 && !m_sides[side].isBorder &&
               isInCircle(startOf(twin), startOf(side), startOf(previous(twin)), startOf(previous(side)));
    }

    /// Swaps the diagonal of the two triangles at a side, and returns their first sides. The new diagonal is the last
    /// side of each. The two sides that lay beyond the old one are the second of one and the first of the other.
    std::pair<int, int> flip(int side)
    {
        const int twin = m_sides[side].twin;
        const Side ca = m_sides[previous(side)];
        const Side bc = m_sides[next(side)];
        const Side ad = m_sides[next(twin)];
        const Side db = m_sides[previous(twin)];
        const int one = side - side % 3;
        const int other = twin - twin % 3;
        set(one, ca, ad, {db.from, other + 2});
        set(other, db, bc, {ca.from, one + 2});
        return {one, other};
    }

    /// Returns the first side from a point that passes a test, or -1. The point must not be an outer corner.
    template <class Test>
    [[nodiscard]] int sideFrom(int point, Test passes) const
    {
        for (int side = m_sideFrom[point]; side >= 0;) {
            if (passes(side))
                return side;
            if (side = m_sides[previous(side)].twin; side == m_sideFrom[point])
                break;
        }
        return -1;
    }

    [[nodiscard]] int sideBetween(int a, int b) const
    {
        return sideFrom(std::min(a, b), [&](int side) { return endOf(side) == std::max(a, b); });
    }

    /// Flips away the sides that cross the line between two points.
    bool clearWay(int from, int to)
    {
        const auto leftOfWay = [&](int point) { return turnOf(m_points[from], m_points[to], m_points[point]); };
        int side =
            sideFrom(from, [&](int one) { return leftOfWay(endOf(one)) < 0 && leftOfWay(endOf(next(one))) > 0; });
        if (side < 0)
            return false;
        std::deque<std::pair<int, int>> crossing;
        for (side = next(side);;) {
            if (m_sides[side].isBorder)
                return false;
            crossing.emplace_back(m_sides[side].from, endOf(side));
            const int twin = m_sides[side].twin;
            const int apex = m_sides[previous(twin)].from;
            if (apex == to)
                break;
            if (leftOfWay(apex) == 0)
                return false;
            side = leftOfWay(apex) > 0 ? next(twin) : previous(twin);
        }
        for (m_wasForced = true; !crossing.empty(); crossing.pop_front()) {
            side = sideBetween(crossing.front().first, crossing.front().second);
            const int c = m_sides[previous(side)].from;
            const int d = m_sides[previous(m_sides[side].twin)].from;
            if (turnOf(m_points[c], startOf(side), m_points[d]) <= 0 ||
                turnOf(m_points[d], startOf(next(side)), m_points[c]) <= 0) {
                crossing.push_back(crossing.front()); // Its quadrilateral will be convex once others have been flipped.
                continue;
            }
            flip(side);
            if ((leftOfWay(c) < 0 && leftOfWay(d) > 0) || (leftOfWay(c) > 0 && leftOfWay(d) < 0))
                crossing.emplace_back(c, d);
        }
        return true;
    }

    std::vector<GridPoint> m_points;
    std::vector<Side> m_sides;
    Indices m_sideFrom; ///< For each point, a side that starts at it.
    Indices m_doubtful;
    bool m_wasForced = false;
};

} // namespace

std::optional<std::vector<std::array<int, 3>>> triangulateRegion(const std::vector<GridPoint>& points,
                                                                 const std::vector<Indices>& loops)
{
    Triangulation triangulation(points);
    // Ever finer rounds along the loops keep both the walks and the chains of flips short.
    const int count = sizeOf(points);
    const int coarsest = static_cast<int>(std::bit_ceil(points.size()));
    for (int step = coarsest; step > 0; step /= 2)
        for (int point = step == coarsest ? 0 : step; point < count; point += 2 * step)
            if (!triangulation.insert(point))
                return std::nullopt;
    for (const Indices& loop : loops)
        for (int corner = 0; corner < sizeOf(loop); ++corner)
            if (!triangulation.constrain(loop[corner], loop[(corner + 1) % sizeOf(loop)]))
                return std::nullopt;
    triangulation.relax();
    return triangulation.inside();
}

} // namespace cognate
