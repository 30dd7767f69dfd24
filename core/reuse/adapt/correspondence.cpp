#include "core/base/fault.h"
#include "core/base/grouping.h"
#include "core/reuse/adapt/inference.h"
#include "core/reuse/adapt/pairing.h"

namespace cognate {
namespace {

class Correspondence {
public:
    Correspondence(const PartLayout& query, const PartLayout& candidate, const Pairing& pairing)
        : m_query(query), m_candidate(candidate), m_pairing(pairing)
    {
    }

    [[nodiscard]] TargetDimension targetFor(const Dimension& asked) const
    {
        const int first = partnerOf(asked.from.fileFaces.front()).fileFaces.front();
        if (asked.type != DimensionType::Distance) {
            const int second =
                asked.to.fileFaces.empty() ? first : partnerOf(asked.to.fileFaces.front()).fileFaces.front();
            return {dimensionBetween(m_candidate, first, second), asked.value};
        }
        const Vec3 sense = m_pairing.pose.turn(asked.direction);
        const DimensionEnd from = counterpart(asked.from);
        const DimensionEnd to = counterpart(asked.to);
        const Vec3 line = lineOf(from, to, sense);
        Dimension own = distanceBetween(m_candidate, from, to, line);
        // The two may lie the other way round in the candidate, and must then pass each other.
        const bool swapped = own.from.fileFaces != from.fileFaces || own.from.kind != from.kind;
        const double value = (dot(own.direction, sense) < 0) != swapped ? -asked.value : asked.value;
        if (value < 0 && sameLength(own.value, 0)) {
            own.direction = -own.direction;
            return {own, -value};
        }
        return {own, value};
    }

private:
    [[nodiscard]] const FaceGroup& partnerOf(int fileFace) const
    {
        return m_candidate.faceGroups[m_pairing.partners[m_query.groupOfFileFace[fileFace]]];
    }

    [[nodiscard]] DimensionEnd counterpart(const DimensionEnd& end) const
    {
        const FaceGroup& group = partnerOf(end.fileFaces.front());
        if (end.kind != DimensionEnd::Kind::Edge)
            return endOn(m_candidate.graph, end.kind, group.fileFaces, group.centroid);
        const Indices faces = mapped(end.fileFaces, [&](int face) { return partnerOf(face).fileFaces.front(); });
        return endOn(m_candidate.graph, end.kind, faces,
                     m_candidate.graph.faces[group.faces.front()].samples.front().point);
    }

    /// The direction along which to measure on the candidate. The query's direction, `sense`, only approximates it.
    [[nodiscard]] Vec3 lineOf(const DimensionEnd& from, const DimensionEnd& to, const Vec3& sense) const
    {
        for (const auto& [axis, edge] : {std::tie(from, to), std::tie(to, from)})
            if (axis.kind == DimensionEnd::Kind::Axis && edge.kind == DimensionEnd::Kind::Edge)
                return unit(surfaceOf(m_candidate.graph, axis.fileFaces.front()).axis.radialTo(edge.point));
        const Vec3 normal = surfaceOf(m_candidate.graph, from.fileFaces.front()).axis.direction;
        const bool bothFlat = from.kind == DimensionEnd::Kind::Face && to.kind == DimensionEnd::Kind::Face;
        return bothFlat && parallel(normal, surfaceOf(m_candidate.graph, to.fileFaces.front()).axis.direction) ? normal
                                                                                                               : sense;
    }

    const PartLayout& m_query;
    const PartLayout& m_candidate;
    const Pairing& m_pairing;
};

/// Whether some targets, alone or as a chain, already give a dimension its value.
bool isFixedBy(const TargetDimensions& targets, const Dimension& dimension, const PartLayout& part)
{
    const auto nodeOf = [&](const DimensionEnd& end) { return part.groupOfFileFace[end.fileFaces.front()]; };
    const auto isLink = [](const Dimension& one) {
        return one.type == DimensionType::Distance && one.from.kind != DimensionEnd::Kind::Edge &&
               one.to.kind != DimensionEnd::Kind::Edge;
    };
    if (!isLink(dimension))
        return anyOf(targets, [&](const TargetDimension& target) { return target.dimension.id == dimension.id; });
    Pairs links;
    for (const auto& [other, value] : targets)
        if (isLink(other) && parallel(other.direction, dimension.direction))
            links.emplace_back(nodeOf(other.from), nodeOf(other.to));
    return anyOf(connectedGroups(indicesOf(part.faceGroups), links), [&](const Indices& chain) {
        return contains(chain, nodeOf(dimension.from)) && contains(chain, nodeOf(dimension.to));
    });
}

} // namespace

TargetDimensions targetsOf(const PartLayout& query, const PartLayout& candidate, const Pairing& pairing)
{
    COGNATE_REQUIRE(pairing.partners.size() == query.faceGroups.size());
    const Correspondence correspondence(query, candidate, pairing);
    const Indices paired =
        filtered(indicesOf(query.faceGroups), [&](int group) { return pairing.partners[group] != unpaired; });
    return mapped(dimensionsAmong(query, paired), [&](const Dimension& asked) {
        TargetDimension target = correspondence.targetFor(asked);
        if (asked.from.kind == DimensionEnd::Kind::Edge && asked.to.kind == DimensionEnd::Kind::Axis)
            target.value = asked.value; // From an axis to a rim is a radius, which has no sign.
        return target;
    });
}

TargetDimensions withOwnDimensionsFirst(const Parametrics& document, const PartLayout& query,
                                        const PartLayout& candidate, const Pairing& pairing,
                                        const TargetDimensions& inferred)
{
    const Correspondence correspondence(query, candidate, pairing);
    const auto isPaired = [&](const DimensionEnd& end) {
        return !end.fileFaces.empty() && allOf(end.fileFaces, [&](int face) {
            return pairing.partners[query.groupOfFileFace[face]] != unpaired;
        });
    };
    const auto isFlatOrAxis = [&](const DimensionEnd& end) {
        return isPaired(end) &&
               (end.kind != DimensionEnd::Kind::Face || surfaceOf(query.graph, end.fileFaces.front()).isPlane());
    };
    TargetDimensions targets;
    for (const PromotedDimension& own : document.dimensions) {
        Dimension asked = own.dimension;
        const bool usable =
            asked.type == DimensionType::Radius
                ? isPaired(asked.from)
                : asked.type == DimensionType::Distance && isFlatOrAxis(asked.from) && isFlatOrAxis(asked.to);
        if (own.isImplied || !usable ||
            (asked.type == DimensionType::Distance &&
             query.groupOfFileFace[asked.from.fileFaces.front()] == query.groupOfFileFace[asked.to.fileFaces.front()]))
            continue;
        TargetDimension target = correspondence.targetFor(asked);
        target.dimension.label = asked.label;
        if (!isFixedBy(targets, target.dimension, candidate))
            targets.push_back(target);
    }
    for (const TargetDimension& target : inferred)
        if (!isFixedBy(targets, target.dimension, candidate))
            targets.push_back(target);
    return targets;
}

} // namespace cognate
