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

    [[nodiscard]] Wish wishFor(const Dimension& asked) const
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
    [[nodiscard]] const Facet& partnerOf(int fileFace) const
    {
        return m_candidate.facets[m_pairing.partners[m_query.facetOfFileFace[fileFace]]];
    }

    [[nodiscard]] DimensionEnd counterpart(const DimensionEnd& end) const
    {
        const Facet& facet = partnerOf(end.fileFaces.front());
        if (end.kind != DimensionEnd::Kind::Edge)
            return endOn(m_candidate.graph, end.kind, facet.fileFaces, facet.centroid);
        const Indices faces = mapped(end.fileFaces, [&](int face) { return partnerOf(face).fileFaces.front(); });
        return endOn(m_candidate.graph, end.kind, faces,
                     m_candidate.graph.faces[facet.faces.front()].samples.front().point);
    }

    /// The candidate's own direction for one that the query's only comes close to.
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

} // namespace

Wishes wishesOf(const PartLayout& query, const PartLayout& candidate, const Pairing& pairing)
{
    const Correspondence correspondence(query, candidate, pairing);
    const Indices paired =
        filtered(indicesOf(query.facets), [&](int facet) { return pairing.partners[facet] != unpaired; });
    return mapped(dimensionsAmong(query, paired), [&](const Dimension& asked) {
        Wish wish = correspondence.wishFor(asked);
        if (asked.from.kind == DimensionEnd::Kind::Edge && asked.to.kind == DimensionEnd::Kind::Axis)
            wish.value = asked.value; // A radius in all but name, whichever way it points.
        return wish;
    });
}

} // namespace cognate
