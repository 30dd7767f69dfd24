#pragma once

#include "core/model/face_graph.h"

namespace cognate {

/// A straight edge of a flat face, from which a drawing would give a place on that face.
struct ReferenceEdge {
    int side = 0; ///< The face of the graph beyond the edge. Past a blend, it is the face that the blend leads to.
    Axis line;    ///< A point of the edge, and the direction that leads from it into the face.

    [[nodiscard]] double distanceOf(const Vec3& point) const { return line.heightOf(point); }
};

/// The nearest edge of a face's outline to a point, and the nearest that runs another way. An edge that has been
/// rounded or bevelled counts at its sharp corner. A face that is not flat has none.
std::vector<ReferenceEdge> referenceEdgesOf(const FaceGraph& graph, int face, const Vec3& point);

/// Where the flat face `side` meets the plane of `face`, with distances counted toward the face. Throws an Error if
/// they do not meet in a straight line.
ReferenceEdge edgeBetween(const FaceGraph& graph, int face, int side);

/// A distance that a place is to have from an edge.
struct EdgeDistanceTarget {
    ReferenceEdge edge;
    double distance = 0;
};

/// The shortest move that gives a point its distances from one edge or two. Throws an Error if the two are parallel.
Vec3 moveToDistances(const Vec3& point, const std::vector<EdgeDistanceTarget>& targets);

} // namespace cognate
