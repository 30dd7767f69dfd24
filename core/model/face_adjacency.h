#pragma once

#include "core/model/face_graph.h"

#include <memory>

namespace cognate {

/// A FaceGraph loaded into Boost.Graph, for walking it. Boost stays out of this header for the sake of build times.
class FaceAdjacency {
public:
    explicit FaceAdjacency(const FaceGraph& graph);

    /// The joins that border a face.
    [[nodiscard]] Indices joinsAt(int face) const;

    /// The faces that share a join with `face`, in rising order.
    [[nodiscard]] Indices neighbours(int face) const;

private:
    struct Graph;
    std::shared_ptr<const Graph> m_graph;
};

} // namespace cognate
