#include "core/assembly/arrangements.h"

#include "core/shape/comparison/face_matching.h"
#include "core/shape/comparison/frames.h"

#include <set>

namespace cognate {
namespace {

// These thresholds were chosen by trial.

/// Millimetres by which a centroid may miss its place in a pattern.
constexpr double placeMargin = 0.031;
/// A predicted place is off by the errors of the centroids that it was extrapolated from as well.
constexpr double predictionMargin = 2 * placeMargin;
/// Centroids nearer to each other than this are at one place, and make no step of a pattern.
constexpr double shortestStep = 3 * placeMargin;
/// The half width of the range of stations that is searched. It must not be less than `predictionMargin`.
constexpr double stationWindow = 3 * placeMargin;
/// The angle by which the spin axes of two members may differ.
constexpr double spinAxisTolerance = 3 * tolerance::angle;
/// A circle is closed if its steps add up to a full turn to within one step divided by this.
constexpr int closingDivisor = 7;
/// A chain is started only from this many of a component's nearest neighbours, to bound the work.
constexpr size_t neighboursTried = 14;

/// The circle on which equal steps lead from `a` over `b` to `c`.
Arrangement circleThrough(const Vec3& a, const Vec3& b, const Vec3& c)
{
    const double angle = angleBetween(b - a, c - b);
    const double radius = distance(a, b) / (2 * std::sin(angle / 2));
    return {.type = ArrangementType::CircularRotation,
            .step = distance(a, b),
            .axis = {b + unit(a + c - b * 2) * radius, unit(cross(b - a, c - b))},
            .radius = radius,
            .angle = angle};
}

bool isClosed(const Arrangement& circle)
{
    return std::abs(circle.angle * sizeOf(circle.components) - 2 * pi) < circle.angle / closingDivisor;
}

/// Finds every pattern among some components. They may overlap.
class PatternSearch {
public:
    PatternSearch(const std::vector<Component>& components, const Indices& some, const PartSymmetry& symmetry)
        : m_components(components), m_some(some), m_symmetry(symmetry),
          m_stations(mapped(some, [&](int c) { return std::pair(stationOf(at(c)), c); }))
    {
        std::sort(m_stations.begin(), m_stations.end());
    }

    std::vector<Arrangement> rowsAndCircles()
    {
        for (const int middle : m_some) {
            const Indices near = nearestTo(middle);
            for (const int before : near)
                for (const int after : near)
                    if (before < after && !m_walked.contains({before, middle, after}) &&
                        std::abs(distance(at(before), at(middle)) - distance(at(after), at(middle))) <= placeMargin)
                        follow({before, middle, after});
        }
        // Any four neighbours of a square grid lie on a circle too.
        const auto rows = filtered(m_found, [](const Arrangement& a) { return a.type == ArrangementType::Linear; });
        return filtered(m_found, [&](const Arrangement& circle) {
            return circle.type == ArrangementType::Linear || circle.components.size() > 4 ||
                   !anyOf(rows, [&](const Arrangement& row) {
                       return countOf(circle.components, [&](int c) { return contains(row.components, c); }) > 1;
                   });
        });
    }

    [[nodiscard]] std::vector<Arrangement> pairs() const
    {
        std::vector<Arrangement> found;
        for (const int a : m_some)
            for (const int b : nearestTo(a)) {
                const Vec3 step = at(b) - at(a);
                const Axis between{at(a) + step / 2, unit(step)};
                if (looksCarried(a, b, {.shift = step}))
                    found.push_back({ArrangementType::Linear, {a, b}, norm(step), {at(a), unit(step)}});
                else if (looksCarried(a, b, mirrorIn(between)))
                    found.push_back({ArrangementType::Reflection, {a, b}, norm(step), between});
            }
        return found;
    }

private:
    [[nodiscard]] const Vec3& at(int component) const { return m_components[component].centroid; }

    [[nodiscard]] Indices nearestTo(int component) const
    {
        std::vector<std::pair<double, int>> others;
        for (const int other : m_some)
            if (const double away = distance(at(other), at(component)); away > shortestStep)
                others.emplace_back(away, other);
        const size_t count = std::min(others.size(), neighboursTried);
        std::partial_sort(others.begin(), others.begin() + static_cast<int>(count), others.end());
        others.resize(count);
        return mapped(others, [](const auto& other) { return other.second; });
    }

    [[nodiscard]] std::optional<int> componentAt(const Vec3& point) const
    {
        const double station = stationOf(point);
        for (auto it = std::lower_bound(m_stations.begin(), m_stations.end(), std::pair(station - stationWindow, 0));
             it != m_stations.end() && it->first <= station + stationWindow; ++it)
            if (distance(at(it->second), point) <= predictionMargin)
                return it->second;
        return std::nullopt;
    }

    /// Whether a motion lays one component exactly on another.
    [[nodiscard]] bool isCarried(int from, int onto, const Placement& motion) const
    {
        return m_symmetry.laysItOnItself(inverseOf(m_components[onto].pose) * motion * m_components[from].pose);
    }

    /// Whether a motion lays one component on another, ignoring how a part such as a screw is turned about its own
    /// axis.
    [[nodiscard]] bool looksCarried(int from, int onto, const Placement& motion) const
    {
        if (const std::optional<Vec3>& axis = m_symmetry.spinAxis)
            if (distance(motion.turn(m_components[from].pose.turn(*axis)), m_components[onto].pose.turn(*axis)) <
                spinAxisTolerance)
                return true;
        return isCarried(from, onto, motion);
    }

    /// Extends a chain of equal steps at its end, for as long as there is a component at the next place.
    void extend(Indices& chain) const
    {
        for (;;) {
            // On a line and on a circle alike, the next centroid is the mirror image of the third last in the plane
            // that bisects the last step.
            const auto last = chain.rbegin();
            const Vec3 step = at(last[0]) - at(last[1]);
            const auto next = componentAt(mirrorIn({at(last[1]) + step / 2, unit(step)})(at(last[2])));
            if (!next || contains(chain, *next))
                return;
            chain.push_back(*next);
        }
    }

    void follow(Indices chain)
    {
        extend(chain);
        std::reverse(chain.begin(), chain.end());
        extend(chain);
        const size_t count = chain.size();
        const Vec3 step = at(chain[1]) - at(chain[0]);
        const bool straight = distance(at(chain[0]) + step * static_cast<double>(count - 1), at(chain.back())) <=
                              placeMargin * static_cast<double>(count);
        Arrangement pattern = straight ? Arrangement{.step = norm(step), .axis = {at(chain[0]), unit(step)}}
                                       : circleThrough(at(chain[0]), at(chain[1]), at(chain[2]));
        pattern.components = chain;
        for (size_t i = 0; i < (!straight && isClosed(pattern) ? count : count - 2); ++i) {
            const auto [low, high] = std::minmax(chain[i], chain[(i + 2) % count]);
            m_walked.insert({low, chain[(i + 1) % count], high});
        }
        if (straight)
            addRows(pattern);
        else
            addCircle(std::move(pattern));
    }

    /// A member that faces another way ends a row.
    void addRows(const Arrangement& line)
    {
        Arrangement row = line;
        row.components.clear();
        const auto finish = [&] {
            if (row.components.size() >= 3) {
                row.axis.origin = at(row.components.front());
                m_found.push_back(row);
            }
            row.components.clear();
        };
        for (const int next : line.components) {
            if (!row.components.empty() &&
                !looksCarried(row.components.back(), next, {.shift = at(next) - at(row.components.back())}))
                finish();
            row.components.push_back(next);
        }
        finish();
    }

    void addCircle(Arrangement circle)
    {
        const Indices& chain = circle.components;
        const auto everyStep = [&](const auto& test) {
            return std::equal(chain.begin(), chain.end() - 1, chain.begin() + 1, test);
        };
        const auto turn = [&](int a, int b) {
            const Placement about = turnAbout(circle.axis, circle.angle);
            return Placement{.axes = about.axes, .shift = at(b) - about.turn(at(a))};
        };
        const bool turned = everyStep([&](int a, int b) { return isCarried(a, b, turn(a, b)); });
        const bool shifted = everyStep([&](int a, int b) { return isCarried(a, b, {.shift = at(b) - at(a)}); });
        // Any corner with equal legs is an arc of three, so only the parts' own turning makes that a pattern.
        if (chain.size() == 3 && !isClosed(circle) && (!turned || shifted))
            return;
        if (shifted && !turned)
            circle.type = ArrangementType::CircularTranslation;
        if (turned || shifted || everyStep([&](int a, int b) { return looksCarried(a, b, turn(a, b)); }))
            m_found.push_back(std::move(circle));
    }

    const std::vector<Component>& m_components;
    const Indices& m_some;
    const PartSymmetry& m_symmetry;
    /// The components, sorted by their centroid's projection on one direction, for finding them by position.
    std::vector<std::pair<double, int>> m_stations;
    /// Triples of consecutive members that a chain has covered, and which would only find it again.
    std::set<std::array<int, 3>> m_walked;
    std::vector<Arrangement> m_found;
};

/// Keeps the best candidates that share no component, and takes their members out of `free`. Tells if there was any.
bool keepBest(std::vector<Arrangement> candidates, Indices& free, std::vector<Arrangement>& kept)
{
    sortBy(candidates, [](const Arrangement& a) { return std::pair(-sizeOf(a.components), sortKey(a.step)); });
    std::set<int> taken;
    for (Arrangement& candidate : candidates)
        if (!anyOf(candidate.components, [&](int component) { return taken.contains(component); })) {
            taken.insert(candidate.components.begin(), candidate.components.end());
            kept.push_back(std::move(candidate));
        }
    return std::erase_if(free, [&](int component) { return taken.contains(component); }) > 0;
}

} // namespace

std::vector<Arrangement> findArrangements(const std::vector<Component>& components, const Indices& uses,
                                          const PartSymmetry& symmetry)
{
    std::vector<Arrangement> kept;
    Indices free = uses;
    // What a larger pattern has left of a smaller one may still be a pattern.
    for (bool more = true; more;)
        more = keepBest(PatternSearch(components, free, symmetry).rowsAndCircles(), free, kept);
    keepBest(PatternSearch(components, free, symmetry).pairs(), free, kept);
    return kept;
}

} // namespace cognate
