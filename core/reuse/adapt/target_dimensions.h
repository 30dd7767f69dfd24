#pragma once

#include "core/reuse/adapt/adapter.h"

namespace cognate {

/// The listed dimension with this id, or else the one that the id describes by its faces. Throws an Error.
Dimension dimensionWithId(const QString& id, const Dimensions& listed, const PartLayout& part);

/// The resize request for the values that the user has typed. Throws an Error for an unknown dimension or an impossible
/// value.
ResizeRequest resizeRequestOfSettings(const DimensionedPart& part, const AdaptationRequest& request);

/// What a query asks of a candidate.
struct QueryRequest {
    ResizeRequest resize;
    /// For each paired face of the candidate's graph, the query's surface, as it lies on the candidate.
    std::vector<WantedSurface> surfaces;
    /// Where those faces meet, if the two parts have the same topology and the user has amended nothing.
    std::vector<WantedBorder> borders;
};

/// The resize request for the query's dimensions, as amended by the user: a document's own first, and then those of the
/// largest faces. The report gets the pairs, and the query's features that have no counterpart. Throws an Error for a
/// wrong amendment, or if the parts have too little in common.
QueryRequest requestOfQuery(const DimensionedPart& query, const DimensionedPart& candidate,
                            const AdaptationRequest& request, Adaptation& report);

} // namespace cognate
