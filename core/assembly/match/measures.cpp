#include "core/assembly/match/measures.h"

#include <QCoreApplication>

#include <map>

namespace cognate {
namespace {

/// Centroids that are nearer than this many millimetres give no reliable direction. Chosen by trial.
constexpr double sameCentroidDistance = 0.07;

struct MeasureText {
    Q_DECLARE_TR_FUNCTIONS(Assembly)
};

constexpr double otherKindOfContact = 0.8; ///< What a line contact scores against a point contact.

template <class Range, class Value>
double averageOf(const Range& range, Value value)
{
    return sumOf(range, value) / sizeOf(range);
}

/// The mean of the squared cosines between all pairs of some axes, divided by the number of axes. Squaring makes it
/// independent of the sign of an axis, and of which two orthogonal directions span a plane.
class AxisVariation {
public:
    void add(const Vec3& axis)
    {
        m_rows[0] += axis * axis.x;
        m_rows[1] += axis * axis.y;
        m_rows[2] += axis * axis.z;
        ++m_count;
    }

    [[nodiscard]] double value() const
    {
        return m_count == 0 ? 1 : sumOf(m_rows, [](const Vec3& row) { return dot(row, row); }) / std::pow(m_count, 3);
    }

private:
    std::array<Vec3, 3> m_rows{};
    int m_count = 0;
};

/// One side of a match: some nodes, in the order of the pairs, and the joints among them.
struct MatchedSide {
    MatchedSide(const MatchGraph& whole, Indices some)
        : graph(whole), nodes(std::move(some)), turns(nodes.size()), slides(nodes.size())
    {
        Indices placeOf(whole.nodes.size(), -1);
        for (const int place : indicesOf(nodes))
            placeOf[nodes[place]] = place;
        for (const MatchGraph::Link& link : whole.links) {
            const auto [a, b] = std::minmax(placeOf[link.between[0]], placeOf[link.between[1]]);
            if (a < 0)
                continue;
            links[{a, b}] = &link;
            for (const int end : {a, b}) {
                for (int i = 0; i < link.freedom.rotations; ++i)
                    turns[end].add(link.freedom.turns.at(i).direction);
                for (int i = 0; i < link.freedom.translations; ++i)
                    slides[end].add(link.freedom.slides.at(i));
            }
        }
    }

    /// The mean cosine between the directions from a part to those that it does not touch.
    [[nodiscard]] std::optional<double> meanCosineFrom(int place) const
    {
        const int node = nodes[place];
        Vec3 sum;
        int count = 0;
        for (const int other : nodes) {
            const Vec3 way = graph.nodes[other].centroid - graph.nodes[node].centroid;
            if (const double length = norm(way);
                length > sameCentroidDistance && !graph.graph.labelBetween(node, other)) {
                sum += way / length;
                ++count;
            }
        }
        return count > 0 ? std::optional(dot(sum, sum) / count / count) : std::nullopt;
    }

    const MatchGraph& graph;
    Indices nodes;
    std::map<std::pair<int, int>, const MatchGraph::Link*> links; ///< Keyed by positions in `nodes`.
    std::vector<AxisVariation> turns;
    std::vector<AxisVariation> slides;
};

/// Returns 1 if the matched parts are as connected as they are in the whole query, and 0 if none of them touch.
double cohesionOf(const MatchedSide& query)
{
    const Indices matched = sortedUnique(query.nodes);
    const int fewestPieces = countOf(query.graph.piecesOf(indicesOf(query.graph.nodes)), [&](const Indices& piece) {
        return anyOf(piece, [&](int node) { return std::binary_search(matched.begin(), matched.end(), node); });
    });
    const int count = sizeOf(matched);
    return 1.0 * (count - sizeOf(query.graph.piecesOf(matched))) / std::max(count - fewestPieces, 1);
}

/// The share of the joints on either side that the other has too.
double sharedJointsOf(const MatchedSide& query, const MatchedSide& target)
{
    const int shared = countOf(query.links, [&](const auto& link) { return target.links.contains(link.first); });
    const int all = sizeOf(query.links) + sizeOf(target.links) - shared;
    return all == 0 ? 1 : 1.0 * shared / all;
}

double jointLikeness(const MatchedSide& query, const MatchedSide& target)
{
    std::vector<double> terms;
    std::vector<double> glancing;
    bool hasSurfaces = false;
    for (const auto& [places, link] : query.links) {
        if (!target.links.contains(places))
            continue;
        const std::array kinds{link->kind, target.links.at(places)->kind};
        hasSurfaces |= link->freedom.known;
        if (!contains(kinds, ContactKind::Unsolved) && !(link->freedom.known && target.links.at(places)->freedom.known))
            glancing.push_back(kinds[0] == kinds[1] ? 1 : otherKindOfContact);
    }
    if (hasSurfaces)
        terms.push_back(averageOf(indicesOf(query.nodes), [&](int i) {
            return 1 - (std::abs(query.turns[i].value() - target.turns[i].value()) +
                        std::abs(query.slides[i].value() - target.slides[i].value())) /
                           2;
        }));
    if (!glancing.empty())
        terms.push_back(averageOf(glancing, std::identity()));
    return terms.empty() ? 1 : averageOf(terms, std::identity());
}

std::optional<double> positionLikeness(const MatchedSide& query, const MatchedSide& target)
{
    bool comparable = false;
    const double likeness = averageOf(indicesOf(query.nodes), [&](int place) {
        const std::optional<double> here = query.meanCosineFrom(place);
        comparable |= here.has_value();
        return 1 - std::abs(here.value_or(1) - target.meanCosineFrom(place).value_or(1));
    });
    return comparable ? std::optional(likeness) : std::nullopt;
}

/// The share of the pairs of parts that are siblings on both sides or on neither.
double structureLikeness(const MatchGraph& query, const MatchGraph& target, const Pairs& pairs)
{
    const auto siblingsBy = [&](bool inQuery, bool inTarget) {
        std::map<std::pair<int, int>, double> families;
        for (const auto& [q, t] : pairs)
            ++families[{inQuery ? query.nodes[q].group : 0, inTarget ? target.nodes[t].group : 0}];
        return sumOf(families, [](const auto& family) { return family.second * family.second; });
    };
    return 1 -
           (siblingsBy(true, false) + siblingsBy(false, true) - 2 * siblingsBy(true, true)) / siblingsBy(false, false);
}

/// A sketch is judged by the sizes and the sub-assemblies that it states.
Measures measuresOfSketch(const MatchGraph& query, const MatchGraph& target, const Pairs& pairs,
                          std::optional<double> joints)
{
    Measures measures{std::nullopt, joints};
    if (const Pairs sized = filtered(pairs, [&](const auto& pair) { return query.traitsOf(pair.first).size > 0; });
        !sized.empty())
        measures[0] = averageOf(sized, [&](const auto& pair) {
            return 1 - shapeGap(query.traitsOf(pair.first), target.traitsOf(pair.second));
        });
    if (const Pairs grouped =
            filtered(pairs, [&](const auto& pair) { return query.nodes[pair.first].group != noGroup; });
        grouped.size() > 1)
        measures[3] = structureLikeness(query, target, grouped);
    return measures;
}

} // namespace

const char* keyword(Measure measure)
{
    return std::array{"shape", "joint", "position", "structure"}.at(static_cast<size_t>(measure));
}

QString nameOf(Measure measure)
{
    return std::array{MeasureText::tr("Shapes"), MeasureText::tr("Joints"), MeasureText::tr("Positions"),
                      MeasureText::tr("Structure")}
        .at(static_cast<size_t>(measure));
}

Measures measureMatch(const MatchGraph& query, const MatchGraph& target, const Pairs& pairs, bool disconnected)
{
    const MatchedSide here(query, mapped(pairs, [](const auto& pair) { return pair.first; }));
    const MatchedSide there(target, mapped(pairs, [](const auto& pair) { return pair.second; }));
    std::optional<double> joints;
    if (disconnected ? !here.links.empty() : !query.links.empty())
        joints = (disconnected ? 1 : cohesionOf(here)) *
                 (query.drawn ? 1 : sharedJointsOf(here, there) * jointLikeness(here, there));
    if (query.drawn)
        return measuresOfSketch(query, target, pairs, joints);
    const double shapes = averageOf(pairs, [&](const auto& pair) {
        return std::max(1 - shapeGap(query.traitsOf(pair.first), target.traitsOf(pair.second)), 0.0);
    });
    return {shapes, joints, positionLikeness(here, there), structureLikeness(query, target, pairs)};
}

} // namespace cognate
