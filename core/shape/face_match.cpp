#include "core/shape/face_match.h"

#include "core/model/face_adjacency.h"

namespace cognate {
namespace {

/// A match may cost this much per face. This and the weights and limits below were chosen by trial.
constexpr double mostMeanCost = 0.3;
/// The weight of a relative difference in a face's size or radius, after scaling.
constexpr double faceSizeWeight = 0.5;
/// The weight of a difference in overall scale, which only decides between otherwise equal matches.
constexpr double scaleWeight = 0.05;
/// With the same sizes, radii may differ by this many millimetres.
constexpr double sameRadiusSlack = 0.01;
/// With the same sizes, distances between surfaces may differ by this many millimetres.
constexpr double sameSpacingSlack = 0.02;
/// With the same sizes, the angle between two faces may differ by this much.
constexpr double sameSizeTiltDegrees = 0.3;
/// Otherwise that angle may differ by this much.
constexpr double anySizeTiltDegrees = 12;
/// This share of the smaller face's size is added to distances between centroids before they are compared.
constexpr double centroidSlackShare = 0.1;

constexpr double impossible = 1e9;

double normalisedDifference(double a, double b)
{
    return std::abs(a - b) / (a + b + tolerance::roundoff);
}

bool hasDirection(const Surface& surface)
{
    return surface.isPlane() || surface.hasAxis();
}

/// The distance that a fit depends on: between parallel planes or axes, or from a plane to an axis along it.
std::optional<double> spacingOf(const Surface& a, const Surface& b)
{
    if (!hasDirection(a) || !hasDirection(b))
        return std::nullopt;
    if (a.isPlane() == b.isPlane() ? !parallel(a.axis.direction, b.axis.direction)
                                   : !perpendicular(a.axis.direction, b.axis.direction))
        return std::nullopt;
    if (a.isPlane() || b.isPlane())
        return std::abs(a.isPlane() ? a.axis.heightOf(b.axis.origin) : b.axis.heightOf(a.axis.origin));
    return a.axis.distanceTo(b.axis.origin);
}

/// Finds the cheapest embedding of the picked faces in a face graph, by branch and bound. It assigns the faces depth
/// first, the cheapest candidate first, and prunes by the best match so far. Surface kinds and the convexity of edges
/// must agree, while sizes, angles and distances add to the cost. When its budget is spent it returns the best so far.
///
/// Boost's VF2 would list every embedding before any could be rated, and loose faces, such as four holes, have
/// millions.
class FaceSearch {
public:
    FaceSearch(const std::vector<FaceMatcher::Step>& steps, const FaceGraph& target, bool sameSizes)
        : m_steps(steps), m_target(target), m_adjacency(target), m_sameSizes(sameSizes),
          m_bestCost(mostMeanCost * sizeOf(steps))
    {
        extend(0);
    }

    [[nodiscard]] const Indices& best() const { return m_best; }
    [[nodiscard]] double meanCost() const { return m_bestCost / sizeOf(m_steps); }

private:
    [[nodiscard]] bool meets(int face, int other, Convexity convexity) const
    {
        return anyOf(m_adjacency.joinsAt(face), [&](int join) {
            return m_target.joins[join].convexity == convexity && m_target.joins[join].sideOpposite(face).face == other;
        });
    }

    /// How much larger the match is than the pick, judged by its first face.
    [[nodiscard]] double scaleWith(int face) const
    {
        const Face& wanted = m_steps.front().face;
        const Face& found = m_target.faces[m_chosen.empty() ? face : m_chosen.front()];
        if (m_sameSizes)
            return 1;
        return wanted.surface.isCylinder() ? found.surface.radius / wanted.surface.radius
                                           : std::sqrt(found.area / (wanted.area + tolerance::degenerate));
    }

    [[nodiscard]] double costOf(int face) const
    {
        const FaceMatcher::Step& step = m_steps[m_chosen.size()];
        const Surface& wanted = step.face.surface;
        const Face& found = m_target.faces[face];
        if (found.surface.kind != wanted.kind || found.surface.hollow != wanted.hollow || contains(m_chosen, face) ||
            (!m_chosen.empty() && found.body != m_target.faces[m_chosen.front()].body) ||
            (m_sameSizes && wanted.kind != SurfaceKind::Freeform &&
             std::abs(wanted.radius - found.surface.radius) > sameRadiusSlack))
            return impossible;

        const double scale = scaleWith(face);
        double cost = faceSizeWeight * normalisedDifference(std::sqrt(step.face.area) * scale, std::sqrt(found.area)) +
                      scaleWeight * normalisedDifference(scale, 1);
        if (wanted.hasAxis())
            cost += faceSizeWeight * normalisedDifference(wanted.radius * scale, found.surface.radius) +
                    std::abs(wanted.halfAngle - found.surface.halfAngle);
        for (const int before : indicesOf(m_chosen))
            cost += pairCost(step.face, m_steps[before].face, found, m_target.faces[m_chosen[before]], scale) /
                    sizeOf(m_chosen);
        const bool lone = m_steps.size() == 1 && wanted.isPlane();
        if (cost > m_bestCost || (m_sameSizes && lone && !sameSize(step.face.area, found.area)))
            return impossible;
        return allOf(step.joins, [&](const auto& join) { return meets(face, m_chosen[join.first], join.second); })
                   ? cost
                   : impossible;
    }

    [[nodiscard]] double pairCost(const Face& a, const Face& b, const Face& foundA, const Face& foundB,
                                  double scale) const
    {
        const double tilt = std::abs(tiltBetween(a.surface, b.surface) - tiltBetween(foundA.surface, foundB.surface));
        if (tilt > degrees(m_sameSizes ? sameSizeTiltDegrees : anySizeTiltDegrees))
            return impossible;
        if (const auto spacing = m_sameSizes ? spacingOf(a.surface, b.surface) : std::nullopt;
            spacing && std::abs(*spacing - spacingOf(foundA.surface, foundB.surface).value_or(-1)) > sameSpacingSlack)
            return impossible;
        // Faces with one centre, such as a bore and its shaft, would otherwise differ without limit.
        const double slack = centroidSlackShare * std::sqrt(std::min(a.area, b.area)) * scale;
        return tilt + normalisedDifference(distance(a.centroid, b.centroid) * scale + slack,
                                           distance(foundA.centroid, foundB.centroid) + slack);
    }

    void extend(double costSoFar)
    {
        if (m_chosen.size() == m_steps.size()) {
            m_best = m_chosen;
            m_bestCost = costSoFar;
            return;
        }
        const auto& joins = m_steps[m_chosen.size()].joins;
        const Indices faces =
            joins.empty() ? indicesOf(m_target.faces) : m_adjacency.neighbours(m_chosen[joins.front().first]);
        auto options = mapped(faces, [&](int face) { return std::pair(costSoFar + costOf(face), face); });
        std::sort(options.begin(), options.end());
        m_budget -= sizeOf(faces);
        for (const auto& [cost, face] : options) {
            if (cost >= m_bestCost - tolerance::roundoff || m_budget < 0)
                return;
            m_chosen.push_back(face);
            extend(cost);
            m_chosen.pop_back();
        }
    }

    const std::vector<FaceMatcher::Step>& m_steps;
    const FaceGraph& m_target;
    FaceAdjacency m_adjacency;
    bool m_sameSizes;
    double m_bestCost;
    int m_budget = 100'000; ///< Faces that may still be tried.
    Indices m_chosen;
    Indices m_best;
};

} // namespace

FaceGraph withoutSamples(FaceGraph graph)
{
    for (Face& face : graph.faces)
        face.samples.clear();
    for (Join& join : graph.joins)
        join.points.clear();
    return graph;
}

FaceMatcher::FaceMatcher(const FaceGraph& graph, const Indices& fileFaces, bool sameSizes) : m_sameSizes(sameSizes)
{
    const FaceAdjacency adjacency(graph);
    Indices waiting = sortedUnique(mapped(fileFaces, [&](int fileFace) { return graph.fileFaces[fileFace].merged; }));
    m_pairs = tellingPairsOf(graph, waiting);
    Indices placeOf(graph.faces.size(), -1);
    const auto joinsToPlaced = [&](int face) {
        std::vector<std::pair<int, Convexity>> joins;
        for (const int join : adjacency.joinsAt(face))
            if (const int place = placeOf[graph.joins[join].sideOpposite(face).face]; place >= 0)
                joins.emplace_back(place, graph.joins[join].convexity);
        return sortedUnique(joins);
    };
    // Place next the face with the most edges to those already placed. Cylinders win ties, because they are rarer than
    // planes and fix the scale more reliably.
    while (!waiting.empty()) {
        const auto ranks = mapped(waiting, [&](int face) {
            return std::tuple(joinsToPlaced(face).size(), graph.faces[face].surface.isCylinder(),
                              graph.faces[face].area, face);
        });
        const int next = std::get<3>(maxBy(ranks, std::identity()));
        m_steps.push_back({graph.faces[next], joinsToPlaced(next)});
        placeOf[next] = sizeOf(m_steps) - 1;
        std::erase(waiting, next);
    }
}

double FaceMatcher::promiseOf(const std::vector<PairDigest>& pairs) const
{
    return promiseOfPairs(m_pairs, pairs, m_sameSizes ? sameSizeTiltDegrees : anySizeTiltDegrees);
}

std::optional<FaceMatch> FaceMatcher::bestIn(const FaceGraph& target) const
{
    if (target.faces.size() < m_steps.size() || m_steps.empty())
        return std::nullopt;
    const FaceSearch search(m_steps, target, m_sameSizes);
    if (search.best().empty())
        return std::nullopt;
    return FaceMatch{filtered(indicesOf(target.fileFaces),
                              [&](int face) { return contains(search.best(), target.fileFaces[face].merged); }),
                     1 - 2 * search.meanCost()};
}

} // namespace cognate
